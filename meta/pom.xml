<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>modulo</groupId>
    <artifactId>modulo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>modulo-meta</artifactId>
  <description>META-LEVEL: terms and modules as data, and the descent functions.</description>

  <dependencies>
    <dependency>
      <groupId>modulo</groupId>
      <artifactId>modulo-engine</artifactId>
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
</project>
