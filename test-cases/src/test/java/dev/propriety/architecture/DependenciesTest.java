package dev.propriety.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.propriety.core.rule.Rule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point at the core, and no sibling depends on another. */
class DependenciesTest {
  private static final String CORE = "dev.propriety.core..";
  private static final String EVERYWHERE = "java.. org.jspecify..";
  private static final Map<String, JavaClasses> IMPORTED = new HashMap<>();

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "annotations, dev.propriety.annotations..",
    "rule-core, dev.propriety.core.. org.objectweb.asm..",
    "errorprone-checks, dev.propriety.errorprone.. dev.propriety.core.. com.google.errorprone.."
        + " com.google.common.. com.sun.source.. com.sun.tools.javac.. javax..",
    "pmd-rules, dev.propriety.pmd.. dev.propriety.core.. net.sourceforge.pmd.. org.slf4j..",
    "spotbugs-detectors, dev.propriety.spotbugs.. dev.propriety.core.. edu.umd.cs.findbugs.."
        + " org.apache.bcel.. org.slf4j..",
    "runner, dev.propriety.runner.. dev.propriety.core.. net.sourceforge.pmd.. picocli.."
        + " com.google.gson.. org.objectweb.asm.. com.sun.source.. javax.. org.w3c.. org.xml..",
  })
  void aModuleUsesOnlyItsOwnPackages(String module, String allowed) {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage((allowed + " " + EVERYWHERE).split(" ", -1))
        .check(classesOf(module));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"errorprone-checks", "pmd-rules", "spotbugs-detectors"})
  void aFrontEndAsksNoFactsOfItsOwn(String module) {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.propriety.core.facts..")
        .check(classesOf(module));
  }

  @Test
  void theModelAndTheFactsKnowNoRule() {
    noClasses()
        .that()
        .resideInAnyPackage("..symbols..", "..model..", "..flow..", "..catalogue..", "..facts..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.propriety.core.rule..", "dev.propriety.core.rules..")
        .check(classesOf("rule-core"));
  }

  @Test
  void theCoreHasNoPackageCycle() {
    slices().matching("dev.propriety.(**)").should().beFreeOfCycles().check(classesOf("rule-core"));
  }

  @Test
  void noSimpleNameOccursTwiceInTheCore() {
    assertThat(
            classesOf("rule-core").stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void aRulesOwnPackageShowsOnlyTheRule() {
    classes()
        .that()
        .resideInAPackage("dev.propriety.core.rules.*.*")
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .beAssignableTo(Rule.class)
        .check(classesOf("rule-core"));
  }

  @Test
  void aWorkerNeedsNothingButItsAnalyzer() {
    noClasses()
        .that()
        .resideInAPackage("..worker..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CORE, "dev.propriety.runner", "dev.propriety.runner.lint..")
        .check(classesOf("runner"));
  }

  private static JavaClasses classesOf(String module) {
    return IMPORTED.computeIfAbsent(
        module,
        name -> new ClassFileImporter().importPath(Path.of("..", name, "target", "classes")));
  }
}
