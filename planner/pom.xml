<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>planner</artifactId>

  <properties>
    <!-- Most modules wait for this one, so its tests get two cores. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>building</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testtools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>documents</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>series</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-scip</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
