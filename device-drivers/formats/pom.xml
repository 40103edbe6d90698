<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geartrace</groupId>
    <artifactId>geartrace-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>geartrace-formats</artifactId>
  <description>Readers of tester files and gauge records</description>

  <dependencies>
    <dependency>
      <groupId>io.geartrace</groupId>
      <artifactId>geartrace-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.geartrace</groupId>
      <artifactId>geartrace-simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.geartrace</groupId>
      <artifactId>geartrace-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
