<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.firebreak</groupId>
    <artifactId>firebreak-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>firebreak-cluster</artifactId>
  <name>Firebreak cluster</name>
  <description>Runs a sweep's cells, or one run's sampling, on Apache Spark.</description>

  <dependencies>
    <!-- First, so that its versions of shared libraries win, as they do under spark-submit. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.firebreak</groupId>
      <artifactId>firebreak-experiments</artifactId>
      <version>${project.version}</version>
      <!-- Its libraries come with the runnable jar, and must not be copied among Spark's. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.firebreak</groupId>
      <artifactId>firebreak-baselines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Spark needs it, and the parent would keep it for the tests. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Spark has too much code, run too briefly, to repay the optimising JIT. -->
          <argLine>-Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "@${project.basedir}/conf/java.options"</argLine>
          <systemPropertyVariables>
            <log4j2.configurationFile>${project.basedir}/conf/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
          <environmentVariables>
            <SPARK_HOME>${project.build.directory}/test-spark</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- target/spark is as much of a Spark installation as the launcher needs. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>spark-jars</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>dev.firebreak,it.unimi.dsi</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The runnable jar, entry for entry, plus this module: the two then share their run records. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>submit-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/firebreak-spark.jar"/>
                <jar destfile="${project.build.directory}/firebreak-spark.jar" filesetmanifest="merge" level="1">
                  <zipfileset src="${project.basedir}/../experiments/target/firebreak.jar"/>
                  <fileset dir="${project.build.outputDirectory}"/>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
