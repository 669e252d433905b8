<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stickney</groupId>
    <artifactId>stickney</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stickney-ephemeris-plugin</artifactId>
  <name>Stickney ephemeris plug-in</name>
  <description>States and constants of solar-system bodies</description>

  <dependencies>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <!-- Integrates the solar system into the built-in tables, unless the sources are unchanged. -->
          <execution>
            <id>tables</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-Xmx256m</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.stickney.ephemeris.generator.GenerateTables</argument>
                <argument>${project.basedir}/src/main</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${project.build.directory}/tables.sha256</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>org/stickney/ephemeris/generator/**</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
