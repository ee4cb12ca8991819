<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.propriety</groupId>
    <artifactId>propriety-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>propriety-generator</artifactId>
  <name>Propriety generator</name>
  <description>Writes each analyzer's classes and descriptors from the list of rules, during the build.</description>

  <dependencies>
    <dependency>
      <groupId>dev.propriety</groupId>
      <artifactId>propriety-core</artifactId>
    </dependency>
  </dependencies>
</project>
