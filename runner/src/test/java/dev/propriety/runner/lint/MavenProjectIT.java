package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lint command on Maven projects that have never been built. */
class MavenProjectIT {
  private static final String PARENT =
      "<parent><groupId>shop</groupId><artifactId>all</artifactId><version>1</version></parent>";
  private static final String LOMBOK =
      "<groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version>";

  private Desk desk;

  @BeforeEach
  void clearDesk(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
  }

  @Test
  void findsRootsEncodingReleaseDependenciesAndProcessors() throws Exception {
    desk.writePom(
        "pom.xml",
        """
        <groupId>shop</groupId><artifactId>all</artifactId><version>1</version>
        <packaging>pom</packaging>
        <modules><module>web</module><module>store</module></modules>
        <properties>
          <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
          <maven.compiler.release>8</maven.compiler.release>
        </properties>
        """);
    desk.writePom(
        "store/pom.xml",
        """
        %s<artifactId>store</artifactId>
        <dependencies>
          <dependency>%s<scope>provided</scope></dependency>
          <dependency>
            <groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version>
          </dependency>
        </dependencies>
        <build>
          <sourceDirectory>code</sourceDirectory>
          <plugins><plugin>
            <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
            <configuration>
              <annotationProcessorPaths><path>%2$s</path></annotationProcessorPaths>
            </configuration>
          </plugin></plugins>
        </build>
        """
            .formatted(PARENT, LOMBOK));
    desk.writePom(
        "web/pom.xml",
        PARENT
            + """
            <artifactId>web</artifactId>
            <dependencies><dependency>
              <groupId>shop</groupId><artifactId>store</artifactId><version>1</version>
            </dependency></dependencies>
            """);
    desk.write("lombok.config", "lombok.accessors.prefix += the\n");
    desk.write(
        "store/code/store/Store.java",
        """
        package store;
        public class Store {
          @lombok.Getter private java.io.File theFolder;
          public int count() { return getFolder().list().length; }
        }
        """);
    desk.write(
        "web/src/main/java/web/Page.java",
        """
        package web;
        class Page {
          picocli.CommandLine transitive;
          int _ = 8;
          int getCount() { return new store.Store().count(); }
        }
        """);
    desk.write(
        "web/src/test/java/web/Account.java",
        Desk.account("web", "Account").getBytes(StandardCharsets.ISO_8859_1));
    desk.write(
        "web/target/generated-sources/x/web/Built.java",
        Desk.account("web", "Built").replace('é', 'e'));
    desk.write("notes/Sketch.java", "class {");
    List<String> before = desk.listing();

    Desk.Outcome whole = desk.lint(".");
    Desk.Outcome oneFile = desk.lint("web/src/main/java/web/Page.java");

    String acrossModules = "web/src/main/java/web/Page.java:5 SlowGetter";
    assertThat(whole.err()).hasLineCount(1).contains("source roots", "notes/Sketch.java");
    assertThat(whole.findings())
        .containsExactly(acrossModules, "web/src/test/java/web/Account.java:13 SetterBypassed");
    assertThat(oneFile.err()).isEmpty();
    assertThat(oneFile.findings()).containsExactly(acrossModules);
    assertThat(desk.listing()).isEqualTo(before);
  }

  @Test
  void aPomThatMavenRejectsStillLeavesTheSources() throws Exception {
    desk.writePom("pom.xml", "<artifactId>no-group</artifactId>");
    desk.write("src/main/java/a/Account.java", Desk.account("a", "Account"));

    Desk.Outcome lint = desk.lint("pom.xml");

    assertThat(lint.err()).hasLineCount(1).contains("Maven could not read the POM", "groupId");
    assertThat(lint.findings()).containsExactly("src/main/java/a/Account.java:13 SetterBypassed");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void aTestJarOfAnotherModuleIsCompiledForOneFile() throws Exception {
    desk.writePom(
        "pom.xml",
        "<groupId>shop</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging><modules><module>store</module><module>web</module></modules>");
    desk.writePom("store/pom.xml", PARENT + "<artifactId>store</artifactId>");
    desk.writePom(
        "web/pom.xml",
        PARENT
            + "<artifactId>web</artifactId><dependencies><dependency><groupId>shop</groupId><artifactId>store</artifactId><version>1</version><type>test-jar</type></dependency></dependencies>");
    desk.write("store/src/test/java/store/Fixture.java", "package store; public class Fixture {}");
    desk.write(
        "web/src/test/java/web/Case.java", "package web; class Case extends store.Fixture {}");
    assertThat(desk.lint("web/src/test/java/web/Case.java"))
        .isEqualTo(new Desk.Outcome(0, "No findings.\n", ""));
  }

  @Test
  void mavensReasonIsNotTheJvmsWarning() throws Exception {
    desk.writePom("pom.xml", "<artifactId>no-group</artifactId>");
    desk.write(".mvn/jvm.config", "-Xverify:none --add-opens=absent/a=ALL-UNNAMED");
    desk.write("src/main/java/a/Plain.java", "package a; class Plain {}");
    assertThat(desk.lint(".").out())
        .hasLineCount(1)
        .contains("Maven could not read the POM", "groupId");
  }

  @Test
  void obeysExcludesABuildFolderElsewhereAndAnOldSourceLevel() throws Exception {
    desk.writePom(
        "pom.xml",
        """
    <groupId>g</groupId><artifactId>old</artifactId><version>1</version>
    <build>
      <directory>${project.basedir}/out/maven</directory>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
          <configuration>
            <source>1.5</source>
            <excludes><exclude>gone/**</exclude></excludes>
            <testIncludes><include>**/*Case.java</include></testIncludes>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>
          <executions><execution>
            <goals><goal>add-source</goal></goals>
            <configuration><sources><source>src/extra</source></sources></configuration>
          </execution></executions>
        </plugin>
      </plugins>
    </build>
    """);
    desk.write("src/main/java/a/Bound.java", "package a; class Bound { javax.xml.bind.JAXB _; }");
    desk.write("src/main/java/gone/Gone.java", "class {");
    desk.write("src/test/java/a/Draft.java", "class {");
    desk.write("src/test/java/a/OneCase.java", Desk.account("a", "OneCase"));
    desk.write("src/extra/b/Bank.java", Desk.account("b", "Bank"));
    desk.write("out/maven/generated-sources/x/c/Built.java", Desk.account("c", "Built"));

    Desk.Outcome lint = desk.lint(".");

    assertThat(lint.findings())
        .containsExactly(
            "src/extra/b/Bank.java:13 SetterBypassed",
            "src/test/java/a/OneCase.java:13 SetterBypassed");
    assertThat(lint.err()).hasLineCount(2).contains("Gone.java", "Draft.java", "for Java 5");
    assertThat(lint.exitCode()).isEqualTo(1);
    assertThat(desk.lint("--no-tests", ".").findings()).hasSize(1);
  }
}
