<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stickney</groupId>
    <artifactId>stickney</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stickney-sweeps</artifactId>
  <name>Stickney sweeps</name>
  <description>Trade studies that resume, on threads or on a cluster</description>

  <dependencies>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-formats-plugin</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
