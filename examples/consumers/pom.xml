<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.seamline</groupId>
    <artifactId>seamline-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>seamline-consumers</artifactId>
  <name>Seamline example: consumer projects</name>
  <description>Builds the projects in src/test/projects with real Maven and Gradle, against an installed Seamline.</description>

  <properties>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <consumers.repository>${project.build.directory}/local repository</consumers.repository>
    <consumers.clone>false</consumers.clone>
  </properties>

  <dependencies>
    <!-- So that it is installed for the projects too. -->
    <dependency>
      <groupId>io.github.seamline</groupId>
      <artifactId>seamline-junit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- These need Gradle and several minutes. .ci/run names them with -Dit.test. -->
          <excludes>
            <exclude>**/*MatrixIT.java</exclude>
          </excludes>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <consumers.root>${maven.multiModuleProjectDirectory}</consumers.root>
            <consumers.repository>${consumers.repository}</consumers.repository>
            <consumers.outerRepository>${settings.localRepository}</consumers.outerRepository>
            <consumers.clone>${consumers.clone}</consumers.clone>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Installs what this build has made into a repository of the consumers' own. -->
    <profile>
      <id>private-install</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <localRepositoryPath>${consumers.repository}</localRepositoryPath>
              <scope>test</scope>
              <skipInstallation>${consumers.clone}</skipInstallation>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Installs from a git clone of the last commit instead, with the README's command. -->
    <profile>
      <id>clone</id>
      <properties>
        <consumers.repository>${project.build.directory}/repository of the clone</consumers.repository>
        <consumers.clone>true</consumers.clone>
      </properties>
    </profile>
  </profiles>
</project>
