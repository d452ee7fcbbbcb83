<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>testtools</artifactId>

  <properties>
    <!-- A build without tests leaves this jar empty. -->
    <maven.main.skip>${maven.test.skip}</maven.main.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A component's tests need its neighbours and the planner, and the planner's tests need components. Maven
           allows no such cycle, so the components are compiled here once more. In a component's own tests, its own
           classes come first on the class path. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>components</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <compileSourceRoots><root>${project.basedir}/..</root></compileSourceRoots>
              <includes><include>component-*/src/main/java/**/*.java</include></includes>
              <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
