<?xml version="1.0" encoding="UTF-8"?>
<!-- What vendors and users get beyond the running product. Maven supplies the properties. -->
<project name="archive">
  <property name="top" value="fahrplan-${project.version}"/>
  <property name="archive" location="${project.build.directory}/${top}"/>

  <target name="all" depends="sdk, archives"/>

  <target name="sdk">
    <copy file="${org.fahrplan:api:jar}" tofile="${fahrplan.home}/sdk/api.jar"/>
    <copy file="${org.fahrplan:testkit:jar}" tofile="${fahrplan.home}/sdk/testkit.jar"/>
    <copy file="${jakarta.xml.bind:jakarta.xml.bind-api:jar}" tofile="${fahrplan.home}/sdk/jakarta.xml.bind-api.jar"/>
    <copy file="${jakarta.activation:jakarta.activation-api:jar}"
          tofile="${fahrplan.home}/sdk/jakarta.activation-api.jar"/>
    <zip destfile="${fahrplan.home}/sdk/sources.zip">
      <fileset dir="../api/src/main/java" excludes="**/assembly/**"/>
      <fileset dir="../testkit/src/main/java"/>
      <fileset dir="../launcher/src/main/java" includes="**/Launcher.java"/>
      <mappedresources>
        <fileset dir=".." includes="component-*/src/main/java/** solver-*/src/main/java/**"/>
        <regexpmapper from="/src/main/java/(.*)" to="\1" handledirsep="true"/>
      </mappedresources>
    </zip>
    <copy file="../cnf/pom.xml" tofile="${fahrplan.home}/sdk/versions.xml"/>
    <fixcrlf file="${fahrplan.home}/bin/fahrplan.cmd" eol="crlf"/>
  </target>

  <!-- Not in the quick build of ./fahrplan, nor for a selection of other tests. -->
  <condition property="no-archives">
    <or>
      <istrue value="${maven.test.skip}"/>
      <and><isset property="test"/><not><contains string="${test}" substring="Archive"/></not></and>
    </or>
  </condition>
  <patternset id="manual" includes="README.md docs/**"/>
  <target name="archives" unless="no-archives">
    <delete file="${archive}.zip"/>
    <parallel>
      <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix">
        <!-- The recorded classes fit one JVM and one path only. -->
        <tarfileset dir="${fahrplan.home}" prefix="${top}" excludes="bin/fahrplan lib/classes.jsa .sources"/>
        <tarfileset dir="${fahrplan.home}" prefix="${top}" includes="bin/fahrplan" filemode="755"/>
        <tarfileset dir=".." prefix="${top}"><patternset refid="manual"/></tarfileset>
      </tar>
      <zip destfile="${archive}.zip" level="1">
        <zipfileset dir="${fahrplan.home}" prefix="${top}" excludes="bin/fahrplan lib/classes.jsa .sources"/>
        <zipfileset dir="${fahrplan.home}" prefix="${top}" includes="bin/fahrplan" filemode="755"/>
        <zipfileset dir=".." prefix="${top}"><patternset refid="manual"/></zipfileset>
      </zip>
    </parallel>
  </target>
</project>
