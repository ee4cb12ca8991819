package dev.propriety.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bugs that were released, each found by the general rule in all three analyzers. */
class ShippedBugsIT {
  /** A bug's places are members, with their lines where the fault lies in one statement. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  enum Bug {
    CONSTRUCTORS_STORE_A_RATE_THAT_THE_SETTER_REJECTS(
        Library.OLD_COMMONS_MATH,
        "org/apache/commons/math3/genetics/ElitisticListPopulation",
        "SetterBypassed",
        "<init>:50",
        "<init>:63"),
    A_GETTER_CHANGES_EQUALITY(
        Library.OLD_JAX_RS,
        "javax/ws/rs/core/CacheControl",
        "LazyGetterBypassed",
        "equals",
        "hashCode"),
    THE_SECOND_FORMULA_IS_COPIED_FROM_THE_FIRST(
        Library.OLD_POI, "org/apache/poi/hssf/record/CFRuleRecord", "IncompleteCopy", "clone:507"),
    A_LIST_IS_COPIED_ON_EACH_PASS(
        Library.OLD_POI,
        "org/apache/poi/hssf/usermodel/HSSFShape",
        "CopyInLoop",
        "setAnchor:164",
        "setAnchor:178"),
    CLONES_SHARE_THEIR_DATA(
        Library.OLD_JFREECHART, "org/jfree/data/ComparableObjectSeries", "ShallowCopy", "data");

    private final Library library;
    private final String type;
    private final String rule;
    private final List<String> places;

    Bug(Library library, String type, String rule, String... places) {
      this.library = library;
      this.type = type;
      this.rule = rule;
      this.places = List.of(places);
    }
  }

  @ParameterizedTest
  @EnumSource
  void isFoundByAllThree(Bug bug, @TempDir Path classes) throws IOException {
    ResolvedLibrary code = bug.library.resolve();
    Path released = classes.resolve("Released.class");
    try (FileSystem jar = FileSystems.newFileSystem(code.jar())) {
      Files.copy(jar.getPath(bug.type + ".class"), released);
    }
    Job job =
        code.job(List.of(code.sources().resolve(bug.type + ".java"))).rules(List.of(bug.rule));
    List<Run> runs =
        new ArrayList<>(
            Run.all(bug.type, job, List.of(Analyzer.ERRORPRONE, Analyzer.PMD), new Runner()));
    runs.addAll(
        Run.all(
            bug.type, job.classes(List.of(released)), List.of(Analyzer.SPOTBUGS), new Runner()));

    for (Run run : runs) {
      assertThat(run.report().orThrow().findings())
          .flatMap(found -> List.of(found.member(), found.member() + ":" + found.line()))
          .as(run.analyzer().title())
          .containsAll(bug.places);
    }
  }
}
