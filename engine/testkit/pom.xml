<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.conjugo</groupId>
    <artifactId>conjugo-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>conjugo-testkit</artifactId>
  <name>Conjugo test kit</name>
  <description>JUnit 5 contract tests that a Conjugo plugin inherits, and the checks behind 'conjugo check'.</description>

  <properties>
    <javadoc.placeholder.phase>none</javadoc.placeholder.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.conjugo</groupId>
      <artifactId>conjugo-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>documentation</id>
      <activation>
        <property>
          <name>!conjugo.nozip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <!-- The zip's docs/api. It is made here, as only this module has all three packages and JUnit on its class path. -->
              <execution>
                <id>all-packages</id>
                <phase>package</phase>
                <goals>
                  <goal>javadoc-no-fork</goal>
                </goals>
                <configuration>
                  <sourcepath>../../plugin-api/src/main/java;../core/src/main/java;src/main/java</sourcepath>
                  <outputDirectory>${project.build.directory}/all-packages</outputDirectory>
                  <doctitle>Conjugo ${project.version}</doctitle>
                  <windowtitle>Conjugo ${project.version}</windowtitle>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
