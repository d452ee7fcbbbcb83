<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>export</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>series</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fahrplan</groupId>
      <artifactId>testtools</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
