package dev.propriety.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.Runner;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The same jars pass the shared cases in the other releases that the manual claims. */
@EnabledIfSystemProperty(
    named = "versions",
    matches = "true",
    disabledReason = "runs in mvn verify -Pversions")
class VersionsIT {
  private static final Path ANALYZERS = Path.of("../runner/analyzers");
  private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  /** A release of each analyzer, and the JDK that runs them. */
  private record Releases(String errorProne, String pmd, String spotBugs, Path jdk) {}

  @TestFactory
  Stream<DynamicTest> oldest() throws IOException {
    return cases(new Releases("2.38.0", "7.15.0", "4.8.6", THIS_JDK));
  }

  @TestFactory
  Stream<DynamicTest> thoseOfTheMavenSnippets() throws IOException {
    return cases(new Releases("2.42.0", "7.17.0", "4.9.8", THIS_JDK));
  }

  @TestFactory
  Stream<DynamicTest> newestOnJdk25() throws IOException {
    Path jdk = SecondJdk.orSkip("the newest analyzers");
    return cases(new Releases("2.53.0", "7.29.0", "4.10.5", jdk));
  }

  private static Stream<DynamicTest> cases(Releases releases) throws IOException {
    return new CaseSuite(Path.of("cases"), System.getProperty("cases", ""))
        .run(runner(releases), CaseSuite.classPath()).stream()
            .map(
                check ->
                    dynamicTest(
                        check.name(),
                        () ->
                            assertThat(check.failures())
                                .as("%s, %s", check.name(), releases)
                                .isEmpty()));
  }

  /** Resolves the runner's own analyzer modules again, with other versions. */
  private static Runner runner(Releases releases) throws IOException {
    String list = "target/versions/" + releases.errorProne() + ".txt";
    ChildProcess maven =
        ChildProcess.run(
            new ProcessBuilder(
                    Path.of(System.getProperty("maven.home"), "bin/mvn").toString(),
                    "-B",
                    "-q",
                    "dependency:build-classpath",
                    "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                    "-DincludeScope=runtime",
                    "-DoutputEncoding=UTF-8",
                    "-Dmdep.outputFile=" + list,
                    "-Derrorprone.version=" + releases.errorProne(),
                    "-Dpmd.version=" + releases.pmd(),
                    "-Dspotbugs.version=" + releases.spotBugs())
                .directory(ANALYZERS.toFile()));
    assertThat(maven.exitCode()).as("%s", maven.output()).isZero();
    Runner runner = new Runner();
    List<String> names = new ArrayList<>();
    for (Analyzer analyzer : Analyzer.values()) {
      List<Path> jars =
          SearchPath.split(Files.readString(ANALYZERS.resolve(analyzer.id()).resolve(list)));
      jars.forEach(jar -> names.add(jar.getFileName().toString()));
      runner = runner.with(analyzer, host -> host.withLibraries(jars).withJavaHome(releases.jdk()));
    }
    assertThat(names)
        .contains(
            "error_prone_core-" + releases.errorProne() + ".jar",
            "pmd-java-" + releases.pmd() + ".jar",
            "spotbugs-" + releases.spotBugs() + ".jar");
    return runner;
  }
}
