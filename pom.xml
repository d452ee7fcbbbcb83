<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fahrplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>cnf</relativePath>
  </parent>
  <artifactId>fahrplan</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>cnf</module>
    <module>api</module>
    <module>testkit</module>
    <module>core</module>
    <module>series</module>
    <module>cli</module>
    <module>component-usage</module>
    <module>component-grid</module>
    <module>component-storage</module>
    <module>component-heatpump</module>
    <module>component-fcchp</module>
    <module>component-chp</module>
    <module>component-heater</module>
    <module>component-chiller</module>
    <module>component-pv</module>
    <module>component-dump</module>
    <module>solver-scip</module>
    <module>solver-highs</module>
    <module>solver-ojalgo</module>
    <module>launcher</module>
    <module>examples/hydrogen</module>
    <module>bnd-workspace</module>
  </modules>
</project>
