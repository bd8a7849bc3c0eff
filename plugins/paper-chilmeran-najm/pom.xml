<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.conjugo</groupId>
    <artifactId>conjugo-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>conjugo-paper-chilmeran-najm</artifactId>
  <name>Conjugo plugin: paper-chilmeran-najm</name>
  <description>The methods of Chilmeran and Najm (2011).</description>

  <properties>
    <plugin.id>paper-chilmeran-najm</plugin.id>
  </properties>
</project>
