<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.seamline</groupId>
    <artifactId>seamline-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>seamline-golden-master</artifactId>
  <name>Seamline example: golden master</name>
  <description>Pins every variable of a numerical routine at two labels, and refactors against the snapshots.</description>
</project>
