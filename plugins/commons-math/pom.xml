<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.conjugo</groupId>
    <artifactId>conjugo-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>conjugo-commons-math</artifactId>
  <name>Conjugo plugin: commons-math</name>
  <description>Apache Commons Math's conjugate gradient optimiser, as a method to compare with in a study.</description>

  <properties>
    <plugin.id>commons-math</plugin.id>
    <plugin.jar.folder>${project.build.directory}</plugin.jar.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <minimizeJar>true</minimizeJar>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
