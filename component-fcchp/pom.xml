<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>component-fcchp</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testbed</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
