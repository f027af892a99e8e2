<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cga</groupId>
    <artifactId>cga-workbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.cga.lang.ide</artifactId>
  <name>CGA editor services</name>
  <description>Editor services that need no user interface.</description>

  <dependencies>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- All that it needs comes with org.cga.lang and LSP4J, in the workbench's versions. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.cga</groupId>
      <artifactId>org.cga.scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j.debug</artifactId>
      <version>1.0.0</version>
    </dependency>
    <!-- For the graph of the rules. What these need comes with org.cga.lang. -->
    <dependency>
      <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.common</artifactId><version>${elk.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.layered</artifactId><version>${elk.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.core</artifactId><version>${elk.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.graph</artifactId><version>${elk.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <!-- The parser for content assist, which the build of org.cga.lang writes. -->
          <execution>
            <id>add-generated-sources</id>
            <phase>generate-sources</phase>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources><source>src/main/xtext-gen</source></sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
