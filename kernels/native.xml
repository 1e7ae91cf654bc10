<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of the Maven build that need a C++ compiler. Each is skipped where its compiler is missing. -->
<project name="native" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property environment="env"/>

  <target name="ptx">
    <property name="compiled" location="target/toile.ptx"/>
    <property name="packed" location="target/classes/org/toile/kernels/driver/toile.ptx"/>
    <condition property="has.nvcc">
      <and>
        <not>
          <os family="mac"/>
        </not>
        <or>
          <available file="nvcc" filepath="${env.PATH}"/>
          <available file="nvcc.exe" filepath="${env.Path};${env.PATH}"/>
        </or>
      </and>
    </condition>
    <uptodate property="current" targetfile="${compiled}">
      <srcfiles dir="." includes="native.xml,src/main/cuda/**"/>
    </uptodate>
    <!-- A toolkit that is installed but unusable must not keep the launcher from running on the CPU. -->
    <condition property="strict" else="false">
      <not>
        <isset property="quick"/>
      </not>
    </condition>

    <sequential unless:set="current">
      <delete file="${compiled}"/>
      <delete file="${packed}"/>
      <mkdir dir="target"/>
      <exec if:set="has.nvcc" executable="nvcc" failonerror="${strict}" failifexecutionfails="${strict}">
        <arg line="-ptx -std=c++17 -arch=compute_75 -o target/toile.ptx src/main/cuda/toile.cu"/>
      </exec>
      <echo unless:set="has.nvcc" level="warning" message="No nvcc on PATH: this build runs on the CPU only."/>
    </sequential>
    <copy file="${compiled}" tofile="${packed}" failonerror="false" quiet="true"/>
  </target>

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
