package dev.propriety.robustness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One class of getters, each of which reaches I/O through another kind of dependency. */
class DependenciesIT {
  private static final String IO = "return new java.io.File(\"stock\").list().length;";

  /** Java forbids it as a method's name; the JVM and other languages do not. */
  private static final String ODD_NAME = "it's \"{0}\" & ${x} %s";

  private static final String PLAIN_NAME = "n".repeat(ODD_NAME.length());
  private static final List<String> KINDS =
      List.of("Missing", "Truncated", "Future", "Header", "Odd");
  private static final Map<Analyzer, Report> REPORTS = new EnumMap<>(Analyzer.class);

  @BeforeAll
  static void analyse(@TempDir Path folder) throws IOException {
    List<Path> classPath = List.of(library(folder), oldLibrary(folder), KotlinIT.standardLibrary());
    String getters =
        KINDS.stream()
            .map(kind -> "public int get%s() { return lib.Front.read%1$s(); }\n".formatted(kind))
            .collect(joining());
    Sources sources =
        new Sources(folder.resolve("app"))
            .add("app.Again", getters.replaceAll("public int getOdd.*", ""))
            .add(
                "app.Shop",
                getters
                    + Sources.ORDINARY_MISTAKE
                    + """
                    private java.io.File file;
                    public int getOld() { return new old.Store().new Shelf().count(); }
                    public void clear(old.Store store) { store.new Shelf().getItems().clear(); }
                    public byte[] getKotlin() { return kotlin.io.FilesKt.readBytes(file); }
                    public int getGr\u00f6\u00dfe$\u540d() { return file.list().length; }
                    """);
    REPORTS.putAll(new Runner().runAll(sources.job().classPath(classPath)));
  }

  /** The faulty classes are three calls away, because the analyzers read nearer ones themselves. */
  private static Path library(Path folder) throws IOException {
    Sources sources = new Sources(folder.resolve("lib"));
    StringBuilder front = new StringBuilder();
    StringBuilder middle = new StringBuilder();
    for (String kind : KINDS) {
      front.append("public static int read%s() { return Middle.read%1$s(); }".formatted(kind));
      middle.append("static int read%s() { return %1$s.%s(); }".formatted(kind, PLAIN_NAME));
      sources.add("lib." + kind, "static int " + PLAIN_NAME + "() {" + IO + "}");
    }
    Path classes =
        sources.add("lib.Front", front.toString()).add("lib.Middle", middle.toString()).compile();
    for (Path file : FileTree.find(classes, ".class")) {
      Binaries.rename(file, PLAIN_NAME, ODD_NAME);
    }
    Files.delete(classes.resolve("lib/Missing.class"));
    Binaries.stripCode(classes.resolve("lib/Header.class"));
    Binaries.truncate(classes.resolve("lib/Truncated.class"));
    Binaries.setMajorVersion(classes.resolve("lib/Future.class"), 200);
    return Binaries.jar(folder.resolve("lib.jar"), "-C", classes, ".");
  }

  private static Path oldLibrary(Path folder) throws IOException {
    return new Sources(folder.resolve("old"))
        .add(
            "old.Store",
            """
            private final List<String> items = new ArrayList<>();
            private int load() { %s }
            public class Shelf {
              public int count() { return load(); }
              public List<String> getItems() { return new ArrayList<>(items); }
            }
            """
                .formatted(IO))
        .compile("--release", "8", "-Xlint:-options", "-g:none");
  }

  @ParameterizedTest
  @EnumSource
  void whatCannotBeReadIsUnknownAndLosesNoOtherFinding(Analyzer analyzer) {
    assertThat(Sources.places(report(analyzer)))
        .containsExactlyInAnyOrder(
            "SetterBypassed app.Shop.withdraw",
            "SlowGetter app.Shop.getOdd",
            "SlowGetter app.Shop.getOld",
            "LostMutation app.Shop.clear",
            "SlowGetter app.Shop.getKotlin",
            "SlowGetter app.Shop.getGr\u00f6\u00dfe$\u540d");
  }

  @ParameterizedTest
  @EnumSource
  void eachUnreadableClassIsNamedOnce(Analyzer analyzer) {
    Report report = report(analyzer);
    assertThat(report.notices())
        .satisfiesExactlyInAnyOrder(
            notice -> assertThat(notice).contains("lacks lib.Missing"),
            notice -> assertThat(notice).contains("lib.Header", "header jar"),
            notice -> assertThat(notice).contains("lib.Truncated", "truncated"),
            notice -> assertThat(notice).contains("lib.Future", "version 200"));
    // The report joins equal notices, so a repeat shows only in the log, where javac puts none.
    assertThat(report.log().lines().filter(line -> line.contains("Propriety: ")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void namesReachTheReportAsText(Analyzer analyzer) {
    assertThat(report(analyzer).findings())
        .map(Finding::message)
        .anyMatch(message -> message.contains("Odd." + ODD_NAME + "()"))
        .anyMatch(message -> message.contains("getGr\u00f6\u00dfe$\u540d()"))
        .noneMatch(message -> message.contains("access$"));
  }

  private static Report report(Analyzer analyzer) {
    return java.util.Objects.requireNonNull(REPORTS.get(analyzer)).orThrow();
  }
}
