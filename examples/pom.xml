<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.seamline</groupId>
    <artifactId>seamline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>seamline-examples</artifactId>
  <packaging>pom</packaging>
  <name>Seamline examples</name>
  <description>Projects that use Seamline as a user's would.</description>

  <modules>
    <module>sum-extraction</module>
    <module>spring-legacy</module>
    <module>consumers</module>
    <module>golden-master</module>
    <module>lost-update</module>
  </modules>

  <properties>
    <argLine/>
    <!-- The examples run on Java 8 too. -->
    <maven.compiler.testRelease>8</maven.compiler.testRelease>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.seamline</groupId>
      <artifactId>seamline-testng-listener</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testng</groupId>
      <artifactId>testng</artifactId>
      <version>${java8.testng.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The agent that this build has just made. Outside it, take the installed one, as the README does. -->
          <argLine>@{argLine} "-javaagent:${seamline.agent}"</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>false</maven.test.skip>
        <argLine>-Dseamline.trace=true</argLine>
      </properties>
    </profile>
  </profiles>
</project>
