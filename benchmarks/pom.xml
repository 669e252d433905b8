<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stickney</groupId>
    <artifactId>stickney</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stickney-benchmarks</artifactId>
  <name>Stickney benchmarks</name>
  <description>Speed beside Orekit, and convergence on seeded missions; see benchmarks/run</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-ephemeris-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-thruster-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-propagation-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-optimizer-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-quasi-satellite-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-formats-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Not a bundle: it runs on a plain class path. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration combine.self="override"/>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For benchmarks/run. It builds in a folder of its own, so that the linter never sees what JMH generates. -->
    <profile>
      <id>harness</id>
      <build>
        <directory>${project.basedir}/target/harness</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <proc combine.self="override"/>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <phase>package</phase>
                <configuration>
                  <includeScope>runtime</includeScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
