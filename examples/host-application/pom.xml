<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>host-application</artifactId>
  <version>1.0.0</version>
  <description>An application that embeds Stickney on a plain class path</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <stickney.version>0.1.0</stickney.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-api</artifactId>
      <version>${stickney.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-ephemeris-plugin</artifactId>
      <version>${stickney.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-thruster-plugin</artifactId>
      <version>${stickney.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-propagation-plugin</artifactId>
      <version>${stickney.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-optimizer-plugin</artifactId>
      <version>${stickney.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-formats-plugin</artifactId>
      <version>${stickney.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
