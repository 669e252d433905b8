<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stickney</groupId>
    <artifactId>stickney</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stickney-reports</artifactId>
  <name>Stickney reports</name>
  <description>Tables and pages of solutions and scans</description>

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
      <groupId>org.stickney</groupId>
      <artifactId>stickney-ephemeris-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-thruster-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-propagation-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-optimizer-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-formats-plugin</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
