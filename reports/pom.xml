<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.synge</groupId><artifactId>synge-parent</artifactId><version>0.3.0</version></parent>
  <artifactId>synge-reports</artifactId>
  <name>Synge reports</name>
  <description>Tables, plots, pages and the Allure dashboard, from plain data.</description>

  <dependencies>
    <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-generator</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-java-commons</artifactId><optional>true</optional></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
  </dependencies>
</project>
