<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.synge</groupId>
  <artifactId>synge-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <name>Synge</name>
  <description>A verification and benchmarking harness for special-relativistic hydrodynamics.</description>

  <modules>
    <module>solver</module>
    <module>reports</module>
    <module>verification</module>
    <module>benchmarks</module>
    <module>cli</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>
    <synge.root>${maven.multiModuleProjectDirectory}</synge.root>
    <synge.build>target</synge.build>
    <test.jvm.options>--add-modules jdk.incubator.vector -XX:+UseSerialGC -Djava.awt.headless=true</test.jvm.options>
    <!-- Short tests gain nothing from the optimising compiler, and without it a second core is free for a second JVM. -->
    <short.tests.jit>-XX:TieredStopAtLevel=1</short.tests.jit>
    <short.tests.jvms>2</short.tests.jvms>
    <gates.jvms>1</gates.jvms>
    <allure.results>${synge.root}/target/allure-results</allure.results>
    <maven.build.timestamp.format>yyyyMMdd'T'HHmmss'Z'</maven.build.timestamp.format>
    <synge.run>${maven.build.timestamp}</synge.run>
    <synge.nightly>false</synge.nightly>
    <synge.short>false</synge.short>
    <synge.requireMpi>${synge.nightly}</synge.requireMpi>
    <synge.requireNumpy>${synge.nightly}</synge.requireNumpy>
    <synge.history>out/history</synge.history>
    <!-- The later module that makes the dashboard, if it is being built and this module's gates are green. -->
    <dashboard.leftTo>none</dashboard.leftTo>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>dev.synge</groupId><artifactId>synge-solver</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>dev.synge</groupId><artifactId>synge-reports</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>dev.synge</groupId><artifactId>synge-verification</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>dev.synge</groupId><artifactId>synge-benchmarks</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
      <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-jupiter</artifactId><version>2.35.5</version></dependency>
      <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-java-commons</artifactId><version>2.35.5</version></dependency>
      <!-- The generator would bring an older model than the JUnit adapter needs. -->
      <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-model</artifactId><version>2.35.5</version></dependency>
      <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-generator</artifactId><version>2.34.0</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
      <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
      <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId><version>2.2.0</version></dependency>
      <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
      <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.19.1</version></dependency>
      <!-- For its printer of doubles; the version is the Allure generator's. -->
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.18.3</version></dependency>
      <dependency><groupId>io.jhdf</groupId><artifactId>jhdf</artifactId><version>0.13.0</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${synge.build}</directory>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>${test.jvm.options}</argLine>
            <!-- Unit tests stay out of the dashboard. Here and in failsafe, every -D given to Maven reaches the tests too. -->
            <systemPropertyVariables>
              <junit.platform.execution.listeners.deactivate>io.qameta.*</junit.platform.execution.listeners.deactivate>
              <synge.root>${synge.root}</synge.root>
              <synge.nightly>${synge.nightly}</synge.nightly>
              <synge.requireMpi>${synge.requireMpi}</synge.requireMpi>
              <synge.requireNumpy>${synge.requireNumpy}</synge.requireNumpy>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>${test.jvm.options}</argLine>
            <systemPropertyVariables>
              <allure.results.directory>${allure.results}</allure.results.directory>
              <synge.root>${synge.root}</synge.root>
              <synge.nightly>${synge.nightly}</synge.nightly>
              <synge.requireMpi>${synge.requireMpi}</synge.requireMpi>
              <synge.requireNumpy>${synge.requireNumpy}</synge.requireNumpy>
              <synge.history>${synge.history}</synge.history>
              <synge.run>${synge.run}</synge.run>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
          </executions>
        </plugin>
        <!-- Runs between the gates and failsafe:verify, so that a red gate gets its dashboard and then fails the build. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.1</version>
          <executions>
            <execution>
              <id>dashboard</id>
              <phase>post-integration-test</phase>
              <goals><goal>exec</goal></goals>
              <configuration>
                <executable>${java.home}/bin/java</executable>
                <classpathScope>test</classpathScope>
                <environmentVariables><ALLURE_NO_ANALYTICS>true</ALLURE_NO_ANALYTICS></environmentVariables>
                <arguments>
                  <argument>-XX:TieredStopAtLevel=1</argument>
                  <argument>-Dsynge.nightly=${synge.nightly}</argument>
                  <argument>-Dsynge.history=${synge.history}</argument>
                  <argument>-Dsynge.run=${synge.run}</argument>
                  <argument>-Dsynge.root=${synge.root}</argument>
                  <argument>-XX:+UseSerialGC</argument>
                  <argument>-classpath</argument>
                  <classpath/>
                  <argument>dev.synge.reports.internal.dashboard.Dashboard</argument>
                  <argument>${allure.results}</argument>
                  <argument>${synge.root}/target/dashboard</argument>
                  <argument>${project.build.directory}/failsafe-reports/failsafe-summary.xml</argument>
                  <argument>${dashboard.leftTo}</argument>
                  <argument>modules ${session.projects}</argument>
                </arguments>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- No result of an earlier build may reach this build's dashboard. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <inherited>false</inherited>
        <executions>
          <execution>
            <id>forget-results</id>
            <phase>pre-integration-test</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${allure.results}</directory></fileset>
                <fileset><directory>${synge.root}/target/dashboard</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On unless ./synge is building: formatter, linter, type checks, sources and javadoc. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!synge.launcher</name></property></activation>
      <modules><module>config</module></modules>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs>
                    <!-- Synge itself still uses the types that are deprecated for its users. -->
                    <arg>-Xlint:all,-processing,-serial,-classfile,-path,-deprecation</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${error.prone}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat><version>2.103.0</version></palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution><phase>prepare-package</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution><goals><goal>jar-no-fork</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <excludePackageNames>*.internal:*.internal.*:dev.synge.cli</excludePackageNames>
              <doclint>all,-missing</doclint>
              <detectOfflineLinks>false</detectOfflineLinks>
              <quiet>true</quiet>
              <additionalJOptions><option>-J-XX:TieredStopAtLevel=1</option><option>-J-XX:+UseSerialGC</option></additionalJOptions>
            </configuration>
            <executions>
              <execution><goals><goal>jar</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
      <properties>
        <error.prone>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.synge -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.Parameters,org.openjdk.jmh.annotations.Param -XepOpt:NullAway:CustomInitializerAnnotations=org.openjdk.jmh.annotations.Setup -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF -Xep:ImmutableEnumChecker:OFF -XepExcludedPaths:.*/generated-sources/.*</error.prone>
      </properties>
    </profile>

    <!-- Fails if the API breaks a program written against the jars in -Dsynge.earlier=FOLDER, which .ci/release makes. -->
    <profile>
      <id>compare-api</id>
      <activation><property><name>synge.earlier</name></property></activation>
      <properties><synge.earlierVersion>0.2.0</synge.earlierVersion></properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file><path>${synge.earlier}/${project.artifactId}-${synge.earlierVersion}.jar</path></file>
              </oldVersion>
              <parameter>
                <excludes><exclude>dev.synge.*.internal</exclude></excludes>
                <!-- No public type of the release uses an internal class. -->
                <ignoreMissingClassesByRegularExpressions>
                  <pattern>dev\.synge\..*\.internal\..*</pattern>
                </ignoreMissingClassesByRegularExpressions>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution><phase>verify</phase><goals><goal>cmp</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The slow gates, JMH in fresh JVMs, and the history in -Dsynge.history=FOLDER. -->
    <profile>
      <id>nightly</id>
      <properties>
        <synge.nightly>true</synge.nightly>
        <short.tests.jit/>
        <gates.jvms>2</gates.jvms>
      </properties>
    </profile>

    <!-- ./synge builds in a folder of its own, so that unchecked classes never stand in for checked ones. -->
    <profile>
      <id>launcher</id>
      <activation><property><name>synge.launcher</name></property></activation>
      <properties>
        <synge.build>target/launcher</synge.build>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
  </profiles>
</project>
