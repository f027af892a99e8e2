<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.lang.ui</artifactId>
  <name>CGA editor</name>
  <description>The CGA editor, perspective and wizards for Eclipse.</description>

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
      <artifactId>org.cga.lang.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The New wizard copies the examples from here. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>org/cga/lang/ui/internal/wizards/examples</targetPath>
        <includes>
          <include>assets/**</include>
          <include>rules/**</include>
          <include>planning/**</include>
        </includes>
      </resource>
      <!-- The Help view shows the manual from here. -->
      <resource>
        <directory>../docs</directory>
        <targetPath>org/cga/lang/ui/internal/help/docs</targetPath>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>org/cga/lang/ui/internal/help</targetPath>
        <includes>
          <include>README.md</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
