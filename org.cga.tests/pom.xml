<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.tests</artifactId>
  <name>CGA tests</name>
  <description>Conformance cases, end-to-end tests and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
