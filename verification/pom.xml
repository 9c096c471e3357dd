<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.synge</groupId><artifactId>synge-parent</artifactId><version>0.3.0</version></parent>
  <artifactId>synge-verification</artifactId>
  <name>Synge verification</name>
  <description>Exact solutions, problems, studies and snapshot formats.</description>

  <properties><dashboard.leftTo>synge-benchmarks</dashboard.leftTo></properties>

  <dependencies>
    <dependency><groupId>dev.synge</groupId><artifactId>synge-solver</artifactId></dependency>
    <dependency><groupId>dev.synge</groupId><artifactId>synge-reports</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId></dependency>
    <dependency><groupId>io.jhdf</groupId><artifactId>jhdf</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>compile</scope><optional>true</optional></dependency>
    <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-generator</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>src/main/filtered</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.options} ${short.tests.jit}</argLine>
          <forkCount>${short.tests.jvms}</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration><forkCount>${gates.jvms}</forkCount></configuration>
      </plugin>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId></plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Each change to a rule of the verdict should fail one of its unit tests. The report is in target/pit-reports. -->
    <profile>
      <id>nightly</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency><groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.3</version></dependency>
            </dependencies>
            <executions>
              <execution><phase>test</phase><goals><goal>mutationCoverage</goal></goals></execution>
            </executions>
            <configuration>
              <targetClasses>
                <class>dev.synge.verification.grading.*Rule</class>
                <class>dev.synge.verification.grading.*Rules</class>
                <class>dev.synge.verification.grading.Exemptions</class>
                <class>dev.synge.verification.grading.FieldSeries</class>
                <class>dev.synge.verification.grading.FindingCollector</class>
                <class>dev.synge.verification.grading.Grader</class>
                <class>dev.synge.verification.grading.Calibration</class>
                <class>dev.synge.verification.grading.OrderLimit</class>
                <class>dev.synge.verification.grading.Resolution</class>
                <class>dev.synge.verification.grading.Trend</class>
              </targetClasses>
              <targetTests><test>dev.synge.verification.grading.*Test</test></targetTests>
              <skip>${synge.short}</skip>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats><format>HTML</format><format>CSV</format></outputFormats>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs><arg>-Djunit.platform.execution.listeners.deactivate=io.qameta.*</arg></jvmArgs>
              <threads>2</threads>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
