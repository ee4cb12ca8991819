package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.model.TypeDecl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long the model of a file lives. */
class FileAnalysisTest {
  private final List<TypeDecl> models = new ArrayList<>();
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    project = new Project(folder).source("Cart", "class Cart { int size; }").compile();
  }

  @Test
  void allRulesShareOneModel() {
    project.runInOrder(rule("First"), rule("Second"), rule("Third"));

    assertThat(models).hasSize(3).allSatisfy(model -> assertThat(model).isSameAs(models.get(0)));
  }

  @Test
  void theModelIsDroppedAfterTheLastRuleAndRebuiltForOneThatIsListedAgain() {
    project.runInOrder(rule("First"), rule("Second"), rule("First"));

    assertThat(models).extracting(TypeDecl::name).containsExactly("Cart", "Cart", "Cart");
    assertThat(models.get(2)).isNotSameAs(models.get(0));
  }

  private ProprietyRule rule(String name) {
    return Project.probeRule(name, (type, findings) -> models.add(type));
  }
}
