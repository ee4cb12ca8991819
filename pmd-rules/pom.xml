<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.propriety</groupId>
    <artifactId>propriety-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>propriety-pmd</artifactId>
  <name>Propriety for PMD</name>
  <description>The Propriety rules as PMD 7 rules and rulesets.</description>

  <properties>
    <generated.analyzer>pmd</generated.analyzer>
    <pmd.oldest.version>7.17.0</pmd.oldest.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.propriety</groupId>
      <artifactId>propriety-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.propriety</groupId>
      <artifactId>propriety-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.pmd</groupId>
      <artifactId>pmd-java</artifactId>
      <version>${pmd.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>1.18.48</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${generated.resources}</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generator</id>
            <phase>generate-sources</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The same classes and tests in the PMD that maven-pmd-plugin bundles. -->
          <execution>
            <id>oldest-pmd</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>oldest-pmd</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>net.sourceforge.pmd:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>net.sourceforge.pmd</groupId>
                  <artifactId>pmd-java</artifactId>
                  <version>${pmd.oldest.version}</version>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <pmd.expected.version>${pmd.oldest.version}</pmd.expected.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <pmd.expected.version>${pmd.version}</pmd.expected.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
