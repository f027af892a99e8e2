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
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Only licence texts are taken from these: see releng/third-party.txt. -->
            <id>licence-texts</id>
            <phase>generate-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/licences</outputDirectory>
              <stripVersion>true</stripVersion>
              <stripClassifier>true</stripClassifier>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.spdx</groupId><artifactId>java-spdx-library</artifactId><version>2.0.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.sis.non-free</groupId><artifactId>sis-epsg</artifactId><version>1.4</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId><version>3.2</version>
                  <classifier>sources</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.82</version>
                  <classifier>sources</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-core</artifactId><version>3.12.0</version>
                  <classifier>sources</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
