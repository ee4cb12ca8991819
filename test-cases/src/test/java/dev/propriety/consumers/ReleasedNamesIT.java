package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.propriety.runner.Xml;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The jars still hold every name that a release has had, whatever the generator now derives. */
@ParameterizedClass(name = "{0}")
@CsvFileSource(resources = "/released-names.csv")
class ReleasedNamesIT {
  private static final String CATEGORY = "category/java/propriety.xml";

  @Parameter(0)
  String rule;

  @Parameter(1)
  String check;

  @Parameter(2)
  String detector;

  @Parameter(3)
  String bugType;

  @Parameter(4)
  String rulesets;

  @Test
  void errorProneCheck() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Artifact.ERRORPRONE.jar())) {
      Path services = jar.getPath("META-INF/services/com.google.errorprone.bugpatterns.BugChecker");
      assertThat(Files.readAllLines(services)).contains(check);
      assertThat(classFile(jar, check)).exists();
    }
  }

  @Test
  void spotBugsDetectorAndBugType() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Artifact.SPOTBUGS.jar())) {
      Xml plugin = Xml.read(jar.getPath("findbugs.xml"));
      Xml messages = Xml.read(jar.getPath("messages.xml"));
      assertThat(plugin.attribute("pluginid")).isEqualTo("dev.propriety");
      assertThat(plugin.all("Detector"))
          .map(each -> tuple(each.attribute("class"), each.attribute("reports")))
          .contains(tuple(detector, bugType));
      assertThat(classFile(jar, detector)).exists();
      assertThat(plugin.all("BugPattern")).map(each -> each.attribute("type")).contains(bugType);
      assertThat(messages.all("BugPattern")).map(each -> each.attribute("type")).contains(bugType);
      assertThat(Files.readString(jar.getPath("bugrank.txt"))).contains(" " + bugType + "\n");
    }
  }

  @Test
  void pmdRuleInItsRulesets() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Artifact.PMD.jar())) {
      for (String ruleset : rulesets.split(" ", -1)) {
        assertThat(Xml.read(jar.getPath(ruleset)).all("rule"))
            .as(ruleset)
            .flatMap(each -> each.attribute("name"), each -> each.attribute("ref"))
            .containsAnyOf(rule, CATEGORY + "/" + rule);
      }
    }
  }

  private static Path classFile(FileSystem jar, String className) {
    return jar.getPath(className.replace('.', '/') + ".class");
  }
}
