<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the release's classes, in classes.jar, with today's. .ci/compatibility runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.firebreak</groupId>
  <artifactId>firebreak-compatibility</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <directory>${work}/target</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>1.1.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${project.basedir}/classes.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${work}/classes.jar</path>
            </file>
          </newVersion>
          <parameter>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <!-- Those of the libraries that Firebreak's classes extend. -->
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <onlyModified>true</onlyModified>
            <skipHtmlReport>true</skipHtmlReport>
            <skipMarkdownReport>true</skipMarkdownReport>
            <skipPomModules>false</skipPomModules>
            <skipXmlReport>true</skipXmlReport>
            <excludes>
              <exclude>${unchecked}</exclude>
              <!-- The interface is sealed, so no program can lack its new method. -->
              <exclude>dev.firebreak.algorithms.problem.Problem#scenario()</exclude>
            </excludes>
            <!-- A class that implemented the abstract method keeps its own. -->
            <overrideCompatibilityChangeParameters>
              <overrideCompatibilityChangeParameter>
                <compatibilityChange>METHOD_ABSTRACT_NOW_DEFAULT</compatibilityChange>
                <binaryCompatible>true</binaryCompatible>
                <sourceCompatible>true</sourceCompatible>
                <semanticVersionLevel>PATCH</semanticVersionLevel>
              </overrideCompatibilityChangeParameter>
            </overrideCompatibilityChangeParameters>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
