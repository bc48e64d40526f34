<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>modulo</groupId>
    <artifactId>modulo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>modulo-theories</artifactId>
  <description>Process calculi, as theory files.</description>

  <dependencies>
    <dependency>
      <groupId>modulo</groupId>
      <artifactId>modulo-strategies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>modulo</groupId>
      <artifactId>modulo-engine</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>javacc-maven-plugin</artifactId>
        <version>3.2.1</version>
        <dependencies>
          <dependency>
            <groupId>net.java.dev.javacc</groupId>
            <artifactId>javacc</artifactId>
            <version>7.0.13</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>javacc</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
