package dev.propriety.properties;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Generated classes, each written in every {@link Variant}, in one run of each analyzer. */
class GeneratedClassesIT {
  private static final int CLASSES = 60;

  @Provide
  Arbitrary<List<Blueprint>> batches() {
    return Blueprint.arbitrary().list().ofSize(CLASSES);
  }

  /** One try is a whole batch. A failure prints its one class, so nothing needs shrinking. */
  @Property(tries = 1, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void findingsDependOnNeitherTheAnalyzerNorTheSpelling(@ForAll("batches") List<Blueprint> batch)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path root = scratch.newFolder("sources");
      List<Path> files = new ArrayList<>();
      for (int number = 0; number < batch.size(); number++) {
        for (Variant variant : Variant.values()) {
          files.addAll(variant.write(batch.get(number), number, root));
        }
      }
      Map<Analyzer, Report> reports = new Runner().runAll(new Job().sources(files));
      Map<Analyzer, List<Finding>> findings = new EnumMap<>(Analyzer.class);
      reports.forEach((analyzer, report) -> findings.put(analyzer, report.orThrow().findings()));
      List<Finding> reference = findings.getOrDefault(Analyzer.ERRORPRONE, List.of());

      List<String> differences = new ArrayList<>();
      for (int number = 0; number < batch.size(); number++) {
        differences.addAll(differencesIn(number, batch.get(number), reference, findings));
      }
      assertThat(differences).withFailMessage(() -> String.join("\n", differences)).isEmpty();
      assertThat(reference.stream().map(Finding::rule).collect(toSet())).containsAll(Shapes.RULES);
    }
  }

  private static List<String> differencesIn(
      int number, Blueprint blueprint, List<Finding> reference, Map<Analyzer, List<Finding>> all) {
    List<String> differences = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      List<String> own = describe(reference, variant, number, true);
      all.forEach(
          (analyzer, findings) ->
              compare(
                  variant + " in " + analyzer.title(),
                  own,
                  describe(findings, variant, number, true),
                  differences));
      // A message names the helper that a mistake has moved to.
      boolean messages = variant != Variant.EXTRACTED;
      // @BackingField admits only the members that it names, so a new helper is rightly reported.
      List<Finding> compared =
          reference.stream()
              .filter(finding -> messages || !finding.rule().equals("BackingFieldAccess"))
              .toList();
      compare(
          variant + " against PLAIN",
          describe(compared, Variant.PLAIN, number, messages),
          describe(compared, variant, number, messages),
          differences);
    }
    if (!differences.isEmpty()) {
      differences.add("  in class " + number + ": " + blueprint);
    }
    return differences;
  }

  private static List<String> describe(
      List<Finding> findings, Variant variant, int number, boolean withMessages) {
    String prefix = variant.packageName(number) + ".";
    return findings.stream()
        .filter(finding -> finding.type().startsWith(prefix))
        .map(finding -> finding.rule() + " " + (withMessages ? finding.message() : place(finding)))
        .map(variant::withPlainNames)
        .toList();
  }

  private static String place(Finding finding) {
    return finding.member().replace("Helper", "");
  }

  private static void compare(
      String title, List<String> expected, List<String> actual, List<String> differences) {
    List<String> added = new ArrayList<>(actual);
    for (String finding : expected) {
      if (!added.remove(finding)) {
        differences.add(title + " loses " + finding);
      }
    }
    added.forEach(finding -> differences.add(title + " adds " + finding));
  }
}
