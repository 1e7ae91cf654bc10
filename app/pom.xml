<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toile</groupId>
    <artifactId>toile-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>toile-app</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.toile</groupId>
      <artifactId>toile-sim-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.toile</groupId>
      <artifactId>toile-patterns</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.toile</groupId>
      <artifactId>toile-avatars</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
