<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>testbed</artifactId>

  <properties>
    <!-- A build without tests leaves this jar empty. -->
    <maven.main.skip>${maven.test.skip}</maven.main.skip>
    <!-- The components wait for this module, so its tests get two cores. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testtools</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>series</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>export</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-scip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-highs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>solver-ojalgo</artifactId>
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
  </dependencies>
</project>
