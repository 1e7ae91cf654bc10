<?xml version="1.0" encoding="UTF-8"?>
<!-- The step of the Maven build that needs a C++ compiler. It is skipped where that is missing. -->
<project name="native" xmlns:if="ant:if">
  <property environment="env"/>

  <target name="stand-in">
    <condition property="wanted">
      <and>
        <os name="Linux" arch="amd64"/>
        <available file="g++" filepath="${env.PATH}"/>
        <not>
          <or>
            <istrue value="${maven.test.skip}"/>
            <istrue value="${skipTests}"/>
          </or>
        </not>
      </and>
    </condition>
    <exec if:set="wanted" executable="src/test/stand-in/build" resolveexecutable="true" failonerror="true"/>
  </target>
</project>
