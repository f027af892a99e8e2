<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.library</artifactId>
  <name>CGA standard library</name>
  <description>Rules and assets that answer under /ESRI.lib where a user has no copy of that.</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes><exclude>**/ESRI.lib/**</exclude></excludes>
      </resource>
    </resources>
    <plugins>
      <!-- The files go into the jar as one archive, since a class loader cannot list a folder. -->
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <attach>false</attach>
              <appendAssemblyId>false</appendAssemblyId>
              <finalName>ESRI.lib</finalName>
              <outputDirectory>${project.build.outputDirectory}/org/cga/library/internal</outputDirectory>
              <inlineDescriptors>
                <inlineDescriptor>
                  <id>files</id>
                  <formats><format>zip</format></formats>
                  <includeBaseDirectory>false</includeBaseDirectory>
                  <fileSets>
                    <fileSet>
                      <directory>src/main/resources/org/cga/library/ESRI.lib</directory>
                      <outputDirectory>/</outputDirectory>
                    </fileSet>
                  </fileSets>
                </inlineDescriptor>
              </inlineDescriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
