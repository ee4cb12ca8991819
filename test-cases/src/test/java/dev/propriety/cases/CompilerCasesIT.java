package dev.propriety.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Cases under other compilers and compiler settings than the build's. */
class CompilerCasesIT {
  private static final Path SHARED = Path.of("cases").toAbsolutePath();
  private static final Path SPECIAL = Path.of("compiler-cases");

  @TestFactory
  Stream<DynamicTest> java21And25() throws IOException {
    Path jdk = SecondJdk.orSkip("Java 21 and 25 syntax");
    Runner runner = new Runner().withAll(host -> host.withJavaHome(jdk));
    return tests(new CaseSuite(SPECIAL, "Java21,Java25").run(runner, new Job().release(25)));
  }

  @TestFactory
  Stream<DynamicTest> lombok() throws IOException {
    return tests(new CaseSuite(SPECIAL, "Lombok").run(new Runner(), CaseSuite.classPath()));
  }

  /** Nested classes then use synthetic accessors, and concatenations use StringBuilder. */
  @TestFactory
  Stream<DynamicTest> release8(@TempDir Path folder) throws IOException {
    Job settings = new Job().classPath(CaseSuite.classPath()).release(8);
    List<Path> all = FileTree.find(SHARED, ".java");
    List<Path> files = thoseThatCompile(all, settings);
    assertThat(files).hasSizeGreaterThan(all.size() / 3);
    for (Path file : files) {
      Path copy = folder.resolve(SHARED.relativize(file));
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(file, copy);
    }
    return tests(new CaseSuite(folder, "").run(new Runner(), settings));
  }

  /** Only SpotBugs analyses class files, so only it can lose by this. */
  @Test
  void withoutDebugInformationOnlyTheLinesAreLost(@TempDir Path folder) throws IOException {
    Set<String> bare = spotBugsFindings("-g:none", folder.resolve("bare"));
    Set<String> full = spotBugsFindings("-g", folder.resolve("full"));
    assertThat(full).isNotEmpty();
    assertThat(
            Stream.concat(
                full.stream().filter(bug -> !bare.contains(bug)).map(bug -> "lost " + bug),
                bare.stream().filter(bug -> !full.contains(bug)).map(bug -> "added " + bug)))
        .isEmpty();
  }

  private static Set<String> spotBugsFindings(String debug, Path classes) throws IOException {
    Job job = new Job().classPath(CaseSuite.classPath()).classes(List.of(classes));
    List<String> options = List.of(debug, "-d", Files.createDirectories(classes).toString());
    assertThat(rejected(FileTree.find(SHARED, ".java"), job, options)).isEmpty();
    return new Runner()
        .run(Analyzer.SPOTBUGS, job).orThrow().findings().stream()
            .map(finding -> finding.type() + " " + finding.rule() + " " + finding.message())
            .collect(toSet());
  }

  /** Dropping a file can break the files that use it, so this repeats until javac is content. */
  private static List<Path> thoseThatCompile(List<Path> all, Job job) throws IOException {
    List<Path> files = new ArrayList<>(all);
    try (ScratchFolder scratch = new ScratchFolder()) {
      List<String> options = List.of("--release", "8", "-d", scratch.newFolder("out").toString());
      Set<Path> rejected;
      do {
        rejected = rejected(files, job, options);
      } while (files.removeAll(rejected));
    }
    return files;
  }

  /** Compiles in this JVM, and gives the files with errors. */
  private static Set<Path> rejected(List<Path> files, Job job, List<String> more)
      throws IOException {
    List<String> options = new ArrayList<>(more);
    options.addAll(
        List.of("-proc:none", "-Xmaxerrs", "10000", "-cp", SearchPath.join(job.classPath())));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Set<Path> rejected = new HashSet<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      DiagnosticCollector<JavaFileObject> log = new DiagnosticCollector<>();
      javac
          .getTask(null, manager, log, options, null, manager.getJavaFileObjectsFromPaths(files))
          .call();
      log.getDiagnostics().stream()
          .filter(entry -> entry.getKind() == Diagnostic.Kind.ERROR)
          .forEach(error -> rejected.add(manager.asPath(error.getSource())));
    }
    return rejected;
  }

  private static Stream<DynamicTest> tests(List<CaseSuite.Check> checks) {
    return checks.stream()
        .map(
            check ->
                dynamicTest(
                    check.name(), () -> assertThat(check.failures()).as(check.name()).isEmpty()));
  }
}
