<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>report</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>building</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testbed</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>example-hydrogen</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The charting library comes from its web jar, and lies among the classes for the tests and for the bundle. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <unzip src="${org.webjars.npm:uplot:jar}" dest="${project.build.outputDirectory}/org/fahrplan/report/uplot">
                  <patternset includes="**/dist/uPlot.iife.min.js **/dist/uPlot.min.css **/uplot/*/LICENSE"/>
                  <flattenmapper/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
