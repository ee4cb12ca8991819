<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>folder</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>src/main/scripts/lint</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../annotations/target/propriety-annotations-${project.version}.jar</source>
      <outputDirectory>plugins</outputDirectory>
      <destName>propriety-annotations.jar</destName>
    </file>
    <file>
      <source>../errorprone-checks/target/propriety-errorprone-${project.version}.jar</source>
      <outputDirectory>plugins</outputDirectory>
      <destName>propriety-errorprone.jar</destName>
    </file>
    <file>
      <source>../pmd-rules/target/propriety-pmd-${project.version}.jar</source>
      <outputDirectory>plugins</outputDirectory>
      <destName>propriety-pmd.jar</destName>
    </file>
    <file>
      <source>../spotbugs-detectors/target/propriety-spotbugs-${project.version}.jar</source>
      <outputDirectory>plugins</outputDirectory>
      <destName>propriety-spotbugs.jar</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>analyzers/errorprone/target/dependency</directory>
      <outputDirectory>analyzers/errorprone</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>analyzers/pmd/target/dependency</directory>
      <outputDirectory>analyzers/pmd</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>analyzers/spotbugs/target/dependency</directory>
      <outputDirectory>analyzers/spotbugs</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
