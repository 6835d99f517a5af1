<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.seamline</groupId>
    <artifactId>seamline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>seamline-testng-listener</artifactId>
  <name>Seamline TestNG listener</name>
  <description>Opens, verifies and clears a scope for each TestNG test.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.seamline</groupId>
      <artifactId>seamline-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.seamline</groupId>
      <artifactId>seamline-aspects</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.testng</groupId>
      <artifactId>testng</artifactId>
      <version>${java8.testng.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
