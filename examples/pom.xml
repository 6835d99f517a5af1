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
    <module>boot-orders</module>
    <module>replay-tests</module>
  </modules>

  <properties>
    <argLine>${test.jvm.options}</argLine>
    <!-- The examples run on Java 8 too. -->
    <maven.compiler.testRelease>8</maven.compiler.testRelease>
    <!-- The last Spring Boot that runs on Java 8. -->
    <boot.version>2.7.18</boot.version>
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
    <pluginManagement>
      <plugins>
        <!-- Mutates an example and runs only its replays: see docs/replay-fidelity.md. -->
        <plugin>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-maven</artifactId>
          <version>1.20.4</version>
          <configuration>
            <targetClasses>com.example.*</targetClasses>
            <targetTests>com.example.*.Replayed*Test</targetTests>
            <mutators>STRONGER</mutators>
            <testStrengthThreshold>95</testStrengthThreshold>
            <parseSurefireConfig>false</parseSurefireConfig>
            <parseSurefireArgLine>false</parseSurefireArgLine>
            <jvmArgs>
              <jvmArg>-javaagent:${seamline.agent}</jvmArg>
              <jvmArg>-Dseamline.snapshots=verify</jvmArg>
            </jvmArgs>
            <!-- A mutant that only starts slowly must not count as killed. -->
            <timeoutConstant>30000</timeoutConstant>
            <outputFormats>HTML,CSV</outputFormats>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>org.pitest</groupId>
              <artifactId>pitest-testng-plugin</artifactId>
              <version>1.0.0</version>
            </dependency>
          </dependencies>
          <executions>
            <execution>
              <goals>
                <goal>mutationCoverage</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Lists each example's libraries, for the benchmarks that start it. -->
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/libraries.txt</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>false</maven.test.skip>
        <argLine>-Dseamline.trace=true</argLine>
      </properties>
    </profile>
  </profiles>
</project>
