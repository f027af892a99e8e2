<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.cli</artifactId>
  <name>CGA command line</name>
  <description>The cga command.</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.render</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.lang.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- The workbench tests run the command with this class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <!-- No command lays out a graph. -->
              <excludeGroupIds>org.eclipse.elk</excludeGroupIds>
              <outputFile>${project.build.directory}/class-path.txt</outputFile>
              <outputEncoding>UTF-8</outputEncoding>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
