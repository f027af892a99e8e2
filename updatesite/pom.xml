<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>updatesite</artifactId>
  <packaging>pom</packaging>
  <name>CGA Workbench update site</name>
  <description>The p2 site (target/site) and a workbench installed from it (target/workbench).</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>releng</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>eclipse-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>feature</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>org.cga.releng.internal.BuildWorkbench</mainClass>
              <arguments>
                <argument>${maven.multiModuleProjectDirectory}</argument>
                <argument>${project.version}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
