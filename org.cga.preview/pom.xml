<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.preview</artifactId>
  <name>CGA preview</name>
  <description>The live model of a rule file, and the Eclipse views that show it.</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>eclipse-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.lang.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.render</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>xchart</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The compiler warns without it, since OSGi's own classes carry these annotations. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
