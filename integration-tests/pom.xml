<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stickney</groupId>
    <artifactId>stickney</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stickney-integration-tests</artifactId>
  <name>Stickney integration tests</name>
  <description>Tests in a real framework and of the real command line</description>

  <dependencies>
    <dependency>
      <groupId>org.stickney</groupId>
      <artifactId>stickney-host</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.test.junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.tester.junit-platform</artifactId>
      <version>${bnd.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The package "framework" runs inside Felix, from a bundle of the test classes. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>test-bundle</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <bndfile>tests.bnd</bndfile>
              <testCases>useTestCasesHeader</testCases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-testing-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>testing</goal>
            </goals>
            <configuration>
              <bndruns>
                <bndrun>framework.bndrun</bndrun>
              </bndruns>
              <!-- Resolved in memory on each run, so the descriptor is never rewritten. -->
              <resolve>true</resolve>
              <failOnChanges>false</failOnChanges>
              <includeDependencyManagement>false</includeDependencyManagement>
              <bundles>
                <bundle>target/${project.build.finalName}-tests.jar</bundle>
              </bundles>
              <scopes>
                <scope>test</scope>
              </scopes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The package "process" starts the packaged host, so it runs after packaging. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <excludes>
                <exclude>**/framework/**</exclude>
                <exclude>**/*$*</exclude>
              </excludes>
              <systemPropertyVariables>
                <stickney.root>${maven.multiModuleProjectDirectory}</stickney.root>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
