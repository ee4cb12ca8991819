package dev.propriety.hosts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.cases.CaseSuite;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pack obeys SpotBugs' own means of choosing, suppressing and tracking bugs. */
class SpotBugsIT {
  private static final String SETTER =
      """
      private long balance;
      public void setBalance(long balance) {
        if (balance < 0) throw new IllegalArgumentException();
        this.balance = balance;
      }
      """;
  private static final String WITHDRAW = "public void withdraw(long n) {\n balance -= n;\n}\n";
  private static final String OPEN_FIELD = "public int limit;\n";

  @TempDir Path folder;

  private Job compile(String members) throws IOException {
    Path source = Files.createDirectories(folder.resolve("bank")).resolve("Account.java");
    Files.writeString(
        source,
        "package bank; import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;\n"
            + "public class Account {\n"
            + members
            + "}\n");
    Path classes = Files.createTempDirectory(folder, "classes");
    List<Path> classPath =
        CaseSuite.classPath().stream()
            .filter(jar -> jar.getFileName().toString().startsWith("spotbugs-annotations"))
            .toList();
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-d",
      classes.toString(),
      "-cp",
      SearchPath.join(classPath),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new Job().sources(List.of(source)).classPath(classPath).classes(List.of(classes));
  }

  private static Report run(Job job, String... options) {
    return new Runner()
        .with(Analyzer.SPOTBUGS, host -> host.withOptions(options))
        .run(Analyzer.SPOTBUGS, job);
  }

  private static List<String> places(Report report) {
    return report.orThrow().findings().stream().map(Finding::member).toList();
  }

  @Test
  void annotationSuppressesOnClassMethodConstructorAndField() throws IOException {
    String suppress = "@SuppressFBWarnings(\"PROPRIETY_SETTER_BYPASSED\") ";
    Job job =
        compile(
            SETTER
                + WITHDRAW
                + suppress
                + "public void inMethod(long n) { balance -= n; }\n"
                + suppress
                + "public Runnable inLambda(long n) { return () -> balance -= n; }\n"
                + suppress
                + "public static class OnClass { "
                + SETTER
                + WITHDRAW
                + "}\n"
                + "public static class OnField { "
                + suppress
                + SETTER
                + WITHDRAW
                + "}\n"
                + "public class OnConstructor { "
                + SETTER
                + suppress
                + "public OnConstructor(long n) { balance = n; } }\n"
                + "public class Bare { "
                + SETTER
                + "public Bare(long n) { balance = n; } }\n"
                + "@SuppressFBWarnings(\"PROPRIETY\") "
                + OPEN_FIELD);
    Report report = run(job);
    assertThat(places(report)).containsExactly("withdraw", "<init>");
    assertThat(report.findings())
        .map(Finding::type)
        .containsExactly("bank.Account", "bank.Account$Bare");
  }

  @Test
  void rulesAreChosenByFilterCategoryRankOrDetector() throws IOException {
    Job job = compile(SETTER + WITHDRAW + OPEN_FIELD);
    Path filter =
        Files.writeString(
            folder.resolve("filter.xml"),
            """
        <FindBugsFilter>
          <Match><Bug code="PROPRIETY"/><Method name="withdraw" params="long" returns="void"/></Match>
        </FindBugsFilter>
        """);
    assertThat(places(run(job, "-exclude", filter.toString()))).containsExactly("limit");
    assertThat(places(run(job, "-bugCategories", "CORRECTNESS"))).containsExactly("withdraw");
    assertThat(places(run(job, "-maxRank", "9"))).containsExactly("withdraw");
    assertThat(places(run(job, "-omitVisitors", "SetterBypassed"))).containsExactly("limit");
  }

  @Test
  void baselineSurvivesMovedLinesButHidesNoRepeat() throws IOException {
    Path baseline = folder.resolve("baseline.xml");
    Report before = run(compile(SETTER + WITHDRAW + OPEN_FIELD), "-xml=" + baseline);
    assertThat(places(before)).containsExactlyInAnyOrder("withdraw", "limit");
    String repeated = WITHDRAW.replace("n;", "n;\n balance -= n;");
    Job moved = compile("\n\n" + OPEN_FIELD + SETTER + repeated);
    assertThat(run(moved, "-excludeBugs", baseline.toString()).orThrow().findings())
        .map(Finding::line)
        .containsExactly(13);
  }

  @Test
  void baselineHidesRepeatsAndRemarksOldAndNew() throws IOException {
    String twice = WITHDRAW.replace("n;", "n;\n balance -= n;");
    String constant = "public static int LIMIT = 1;\n";
    Job job = compile(SETTER + twice + constant);
    Path current = folder.resolve("current.xml");
    assertThat(places(run(job, "-xml=" + current))).hasSize(3);
    // As the first release wrote it: no number on a repeat, and no remark.
    String xml = Files.readString(current);
    assertThat(xml).contains("<Int value=\"2\"", "It is named like");
    Path released =
        Files.writeString(
            folder.resolve("released.xml"),
            xml.replaceAll("<Int value=[^>]*/>| It is named like[^\"]*", ""));

    Job thrice = compile(SETTER + twice.replace("{", "{ balance -= n;") + constant);
    for (Path baseline : List.of(current, released)) {
      assertThat(places(run(thrice, "-excludeBugs", baseline.toString())))
          .containsExactly("withdraw");
    }
  }

  @Test
  void theDetectorForAllRulesRaisesBugsAndObeysSuppressions() throws IOException {
    Job job =
        compile(
            SETTER
                + WITHDRAW
                + OPEN_FIELD
                + "@SuppressFBWarnings(\"PROPRIETY_SETTER_BYPASSED\") "
                + WITHDRAW.replace("withdraw", "pay"));
    String alone = "Propriety,NoteSuppressedWarnings";
    assertThat(places(run(job, "-visitors", alone))).containsExactlyInAnyOrder("withdraw", "limit");
    assertThat(places(run(job, "-visitors", alone, "-high"))).containsExactly("withdraw");
  }

  /** The manual warns of this. */
  @Test
  void aMethodsSuppressionOfAllRulesAlsoHidesFieldFindings() throws IOException {
    assertThat(
            places(
                run(
                    compile(
                        SETTER + OPEN_FIELD + "@SuppressFBWarnings(\"PROPRIETY\") " + WITHDRAW))))
        .isEmpty();
  }

  @Test
  void messageArrivesAsText() throws IOException {
    Report report = run(compile(SETTER + WITHDRAW.replace("withdraw", "größe$1"))).orThrow();
    assertThat(report.findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith("größe$1() writes 'balance'");
  }

  @Test
  void onlyTheAnalysedClassesOfANestAreReported() throws IOException {
    Job job = compile(SETTER + WITHDRAW + "class Fees { void charge(long n) { balance -= n; } }");
    assertThat(places(run(job, "-onlyAnalyze", "bank.Account$Fees"))).containsExactly("charge");
  }

  @Test
  void classTooBigForSpotBugsIsStillChecked() throws IOException {
    String methods =
        IntStream.range(0, 1_100).mapToObj(i -> "void m" + i + "() {}").collect(joining());
    assertThat(places(run(compile(SETTER + WITHDRAW + methods)))).containsExactly("withdraw");
  }

  /** The damaged class is three calls away, because SpotBugs itself fails on a nearer one. */
  @Test
  void damagedDependencyIsANoticeAndNoError() throws IOException {
    Job job =
        compile(
            SETTER
                + WITHDRAW
                + "public int getSize() { return Audit.size(); } }\n"
                + "class Audit { static int size() { return Index.size(); } }\n"
                + "class Index { static int size() { return Store.size(); } }\n"
                + "class Store { static int size() { return 1; }");
    Path own = job.classes().get(0).resolve("bank");
    Path library = Files.createDirectories(folder.resolve("library/bank"));
    Files.move(own.resolve("Audit.class"), library.resolve("Audit.class"));
    Files.move(own.resolve("Index.class"), library.resolve("Index.class"));
    Path store = Files.move(own.resolve("Store.class"), library.resolve("Store.class"));
    Files.write(store, Arrays.copyOf(Files.readAllBytes(store), (int) Files.size(store) - 9));
    Report report = run(job.classPath(List.of(library.getParent())));
    assertThat(places(report)).containsExactly("withdraw");
    assertThat(report.notices()).singleElement().asString().contains("bank.Store", "truncated");
    assertThat(report.missingClasses()).isEmpty();
  }

  @Test
  void wrongCatalogueStopsTheRun() throws IOException {
    Path catalogue = Files.writeString(folder.resolve("own.txt"), "nonsense\n");
    Report report = run(compile(SETTER + WITHDRAW).catalogue(catalogue));
    assertThat(report.errors()).anyMatch(error -> error.toString().contains("exit code"));
    assertThat(report.log()).contains("Propriety: " + catalogue + ":1: expected");
  }
}
