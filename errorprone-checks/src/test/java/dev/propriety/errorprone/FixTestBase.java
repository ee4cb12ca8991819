package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Applies one rule's fixes with {@code -XepPatchChecks} to a class named {@code Subject}. */
abstract class FixTestBase {
  private static final String FILE = "Subject.java";

  private final String rule;
  Project project;

  FixTestBase(String rule) {
    this.rule = rule;
  }

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  /** Compiles the class, which must have findings. */
  void given(String source) throws IOException {
    assertThat(project.source(FILE, source).check(List.of(rule)).findings()).isNotEmpty();
  }

  /** Gives the patched text, which must compile and have no finding left. */
  String fixed() throws IOException {
    patch();
    Project.Result after = project.check(List.of(rule));
    assertThat(after.diagnostics()).as(project.read(FILE)).isEmpty();
    return project.read(FILE);
  }

  /** Each line marked {@code // no fix} has a finding, and the patch changes nothing. */
  void assertNoFix(String source) throws IOException {
    project.source(FILE, source);
    List<String> lines = source.lines().toList();
    List<String> marked = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).contains("// no fix")) {
        marked.add(rule + ":" + (i + 1));
      }
    }
    assertThat(patch().findings()).isNotEmpty().hasSameElementsAs(marked);
    assertThat(project.read(FILE)).isEqualTo(source);
  }

  private Project.Result patch() throws IOException {
    Project.Result result =
        project.check(List.of(rule), "-XepPatchChecks:" + rule, "-XepPatchLocation:IN_PLACE");
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
    assertThat(result.notes()).isEmpty();
    return result;
  }
}
