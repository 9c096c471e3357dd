<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.synge</groupId><artifactId>synge-parent</artifactId><version>0.3.0</version></parent>

  <artifactId>synge-lint</artifactId>
  <packaging>pom</packaging>
  <name>Synge linter</name>
  <description>Runs Checkstyle on all modules. Nothing waits for it, so it takes a second core while they compile.</description>

  <properties><maven.install.skip>true</maven.install.skip></properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
        </dependencies>
        <configuration>
          <configLocation>${project.basedir}/checkstyle.xml</configLocation>
          <sourceDirectories>
            <dir>${synge.root}/solver/src/main/java</dir>
            <dir>${synge.root}/solver/src/test/java</dir>
            <dir>${synge.root}/reports/src/main/java</dir>
            <dir>${synge.root}/reports/src/test/java</dir>
            <dir>${synge.root}/verification/src/main/java</dir>
            <dir>${synge.root}/verification/src/test/java</dir>
            <dir>${synge.root}/benchmarks/src/main/java</dir>
            <dir>${synge.root}/benchmarks/src/test/java</dir>
            <dir>${synge.root}/cli/src/main/java</dir>
            <dir>${synge.root}/cli/src/test/java</dir>
          </sourceDirectories>
          <consoleOutput>true</consoleOutput>
        </configuration>
        <executions><execution><phase>prepare-package</phase><goals><goal>check</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
