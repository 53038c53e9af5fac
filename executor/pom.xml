<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geosparqlproxy</groupId>
    <artifactId>geosparql-proxy-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>executor</artifactId>
  <description>Runs plans against a backend, and keeps the index of layers.</description>

  <dependencies>
    <dependency>
      <groupId>org.geosparqlproxy</groupId>
      <artifactId>rewriter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geosparqlproxy</groupId>
      <artifactId>backend-adapters</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-fuseki-main</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
