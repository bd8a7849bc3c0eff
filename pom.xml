<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.conjugo</groupId>
  <artifactId>conjugo-parent</artifactId>
  <!-- Also the API version that Plugin-Requires is checked against, so it keeps three plain parts. -->
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>Conjugo</name>
  <description>Minimises smooth functions by nonlinear conjugate gradient methods, which it composes from plugins.</description>
  <url>${conjugo.url}</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The Conjugo maintainers</name>
      <organization>The Conjugo maintainers</organization>
      <organizationUrl>${conjugo.url}</organizationUrl>
    </developer>
  </developers>

  <!-- Without these attributes, and the one on <project>, Maven would append each module's artifactId to the addresses. -->
  <scm child.scm.connection.inherit.append.path="false" child.scm.developerConnection.inherit.append.path="false"
       child.scm.url.inherit.append.path="false">
    <connection>scm:git:${conjugo.url}</connection>
    <developerConnection>scm:git:${conjugo.url}</developerConnection>
    <url>${conjugo.url}</url>
  </scm>

  <modules>
    <module>plugin-api</module>
    <module>engine/input</module>
    <module>engine/expression</module>
    <module>engine/bracketing</module>
    <module>engine/kernels</module>
    <module>engine/core</module>
    <module>engine/loader</module>
    <module>engine/testkit</module>
    <module>engine/fixtures</module>
    <module>plugins</module>
    <module>engine/embedded</module>
    <module>engine/study</module>
    <module>engine/cli</module>
    <module>engine/dist</module>
    <module>engine/benchmarks</module>
  </modules>

  <properties>
    <!-- A placeholder, derived from the group id. Set it to the Git repository's web address before publishing. Set it here:
         a value given with -D does not reach the published POM. -->
    <conjugo.url>https://conjugo.dev</conjugo.url>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <pf4j.version>3.16.1</pf4j.version>
    <jmh.version>1.37</jmh.version>
    <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-sources/.*</errorprone>
    <nullaway>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.conjugo</nullaway>
    <simd.checks>-proc:none</simd.checks>
    <!-- A module with a public package sets this to "none". See the profile "release". -->
    <javadoc.placeholder.phase>package</javadoc.placeholder.phase>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.pf4j</groupId>
        <artifactId>pf4j</artifactId>
        <version>${pf4j.version}</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.1</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>2.0.20</version>
      </dependency>
      <dependency>
        <groupId>org.yaml</groupId>
        <artifactId>snakeyaml</artifactId>
        <version>2.7</version>
      </dependency>
      <dependency>
        <groupId>ch.qos.logback</groupId>
        <artifactId>logback-classic</artifactId>
        <version>1.5.38</version>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.13.2</version>
      </dependency>
      <dependency>
        <groupId>de.siegmar</groupId>
        <artifactId>fastcsv</artifactId>
        <version>4.1.0</version>
      </dependency>
      <dependency>
        <groupId>ch.randelshofer</groupId>
        <artifactId>fastdoubleparser</artifactId>
        <version>2.0.1</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs combine.children="append">
              <!-- Otherwise each "+" on strings makes classes when it first runs, which slows the start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution>
              <id>sources</id>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <executions>
            <execution>
              <id>javadoc</id>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
          <configuration>
            <sourceFileIncludes>
              <include>dev/conjugo/*.java</include>
              <include>dev/conjugo/api/*.java</include>
              <include>dev/conjugo/testkit/*.java</include>
            </sourceFileIncludes>
            <!-- The jars have automatic module names, which would otherwise put them on the module path. -->
            <legacyMode>true</legacyMode>
            <!-- That mode omits the source path, where the internal classes are. javadoc runs in target/reports/apidocs. -->
            <additionalOptions>
              <option>-sourcepath ../../../src/main/java</option>
            </additionalOptions>
            <!-- Looking for other projects' Javadoc needs the network. -->
            <detectJavaApiLink>false</detectJavaApiLink>
            <detectOfflineLinks>false</detectOfflineLinks>
            <!-- The plugin's test of whether its output is up to date misses changes to the sources. A new name defeats it. -->
            <staleDataPath>${project.build.directory}/javadoc-state/${session.startTime.time}.txt</staleDataPath>
            <doclint>all,-missing</doclint>
            <doctitle>${project.name} ${project.version}</doctitle>
            <windowtitle>${project.name} ${project.version}</windowtitle>
            <bottom>Conjugo is under the Apache License 2.0.</bottom>
            <locale>en</locale>
            <use>false</use>
            <quiet>true</quiet>
            <additionalJOptions>
              <option>-J-XX:TieredStopAtLevel=1</option>
              <option>-J-XX:+UseSerialGC</option>
            </additionalJOptions>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
          <executions>
            <execution>
              <id>libraries</id>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <outputDirectory>${project.build.directory}/lib</outputDirectory>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.6</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <!-- The quick tests end before the optimising compiler or a parallel collector would pay. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/*/java/**/*.java</include>
              </includes>
              <palantirJavaFormat>
                <version>2.103.0</version>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Vector API code compiles apart: javac 17 cannot silence its incubator warning, and "release" hides the module. -->
    <profile>
      <id>simd</id>
      <activation>
        <file>
          <exists>src/simd/java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>simd</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/simd/java</root>
                  </compileSourceRoots>
                  <release combine.self="override"/>
                  <source>17</source>
                  <target>17</target>
                  <compilerArgs combine.children="append">
                    <arg>--add-modules=jdk.incubator.vector</arg>
                    <arg>-Xlint:all,-processing,-options</arg>
                    <arg>${simd.checks}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <argLine>--add-modules=jdk.incubator.vector</argLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Maven Central requires a sources jar and a Javadoc jar beside every jar. The three modules with a public package
         build both anyway. Here the others get their sources, and a Javadoc jar with one page that says where the API is. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc-placeholder</id>
                <phase>${javadoc.placeholder.phase}</phase>
                <goals>
                  <goal>jar</goal>
                </goals>
                <!-- Without a plugin's manifest, and not in the folder that Conjugo loads plugins from. -->
                <configuration combine.self="override">
                  <classifier>javadoc</classifier>
                  <!-- There is no folder for the packaging "pom", so the parents are skipped. -->
                  <classesDirectory>${maven.multiModuleProjectDirectory}/engine/dist/src/main/javadoc/${project.packaging}</classesDirectory>
                  <skipIfEmpty>true</skipIfEmpty>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Error Prone on all code; NullAway and javac's own warnings on the source alone. -->
    <profile>
      <id>lint</id>
      <properties>
        <simd.checks>${errorprone} ${nullaway}</simd.checks>
        <maven.javadoc.failOnWarnings>true</maven.javadoc.failOnWarnings>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} ${nullaway}</arg>
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Xdoclint:all,-missing</arg>
                    <arg>-Werror</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                    <arg>-Werror</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
