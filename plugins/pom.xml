<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.conjugo</groupId>
    <artifactId>conjugo-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>conjugo-plugins</artifactId>
  <name>Conjugo plugins</name>
  <description>The bundled plugins. Each builds one jar into this folder.</description>
  <packaging>pom</packaging>

  <modules>
    <module>directions</module>
    <module>line-searches</module>
    <module>restarts</module>
    <module>solvers</module>
    <module>paper-chilmeran-najm</module>
    <module>paper-talat-mustafa</module>
    <module>paper-bayati-sharif</module>
    <module>paper-sharee-khatab</module>
    <module>paper-ismael</module>
    <module>problems-classic</module>
    <module>formula</module>
    <module>directions-typed</module>
    <module>problems-andrei</module>
    <module>problems-mgh</module>
    <module>sif</module>
    <module>applications</module>
    <module>reports</module>
    <module>commons-math</module>
  </modules>

  <properties>
    <plugin.jar.folder>${project.basedir}/..</plugin.jar.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.conjugo</groupId>
      <artifactId>conjugo-plugin-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.conjugo</groupId>
      <artifactId>conjugo-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <!-- Named, because javac 23 and later run no processor that they merely find. -->
            <annotationProcessorPaths combine.children="append">
              <path>
                <groupId>org.pf4j</groupId>
                <artifactId>pf4j</artifactId>
                <version>${pf4j.version}</version>
              </path>
            </annotationProcessorPaths>
          </configuration>
        </plugin>
        <!-- A merge of jars keeps one file of each name. So the index and the presets move to a folder of their own,
             and leave their common names to a user's plugin. -->
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <executions>
            <execution>
              <id>own-folder</id>
              <phase>process-classes</phase>
              <goals>
                <goal>copy-resources</goal>
              </goals>
              <configuration>
                <outputDirectory>${project.build.outputDirectory}/META-INF/conjugo/plugins/${plugin.id}</outputDirectory>
                <resources>
                  <resource>
                    <directory>${project.build.outputDirectory}/META-INF</directory>
                    <includes>
                      <include>extensions.idx</include>
                    </includes>
                  </resource>
                  <resource>
                    <directory>${project.build.outputDirectory}/META-INF/conjugo</directory>
                    <includes>
                      <include>presets.yaml</include>
                    </includes>
                  </resource>
                </resources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <excludes>
              <exclude>META-INF/extensions.idx</exclude>
              <exclude>META-INF/conjugo/presets.yaml</exclude>
            </excludes>
            <outputDirectory>${plugin.jar.folder}</outputDirectory>
            <archive>
              <manifestEntries>
                <Plugin-Id>${plugin.id}</Plugin-Id>
                <Plugin-Version>${project.version}</Plugin-Version>
                <Plugin-Requires>&gt;=${project.version}</Plugin-Requires>
                <Plugin-License>Apache-2.0</Plugin-License>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <!-- For a plugin with libraries: its Maven artifact stays plain, in target, and the jar to drop in carries them. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
              <configuration>
                <outputFile>${project.basedir}/../${project.artifactId}.jar</outputFile>
                <createDependencyReducedPom>false</createDependencyReducedPom>
                <filters>
                  <filter>
                    <artifact>*:*</artifact>
                    <excludes>
                      <exclude>**/module-info.class</exclude>
                      <exclude>META-INF/DEPENDENCIES</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>dev.conjugo:conjugo-expression</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>dev.conjugo:conjugo-bracketing</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>dev.conjugo:conjugo-input</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>ch.randelshofer:*</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                      <exclude>META-INF/versions/**</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>org.*:*</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>com.google.*:*</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>de.siegmar*:*</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>commons-*:*</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                </filters>
                <transformers>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                    <resource>META-INF/LICENSE</resource>
                  </transformer>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                    <resource>META-INF/NOTICE</resource>
                  </transformer>
                </transformers>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <!-- For a plugin with slow sweeps: classes named *IT run in "mvn verify", under the JVM's usual compilers. -->
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <!-- The phase is stated, so that a build which ends at "package" does not download the test runner. -->
          <executions>
            <execution>
              <id>sweeps</id>
              <phase>integration-test</phase>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
          <configuration>
            <!-- The JVM's default, stated to override the property above. -->
            <argLine>-XX:+TieredCompilation</argLine>
            <classesDirectory>${project.build.outputDirectory}</classesDirectory>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <configuration>
            <filesets>
              <fileset>
                <directory>${project.basedir}/..</directory>
                <includes>
                  <include>${project.artifactId}.jar</include>
                </includes>
              </fileset>
            </filesets>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Spark's jars are over 200 MB. -->
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
