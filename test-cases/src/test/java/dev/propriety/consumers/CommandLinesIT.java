package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands for plain javac and for SpotBugs. */
class CommandLinesIT {
  @TempDir Path folder;

  @Test
  void javac() throws IOException {
    Consumer store = Consumer.store(folder);
    Map<String, String> variables =
        Map.of(
            "ERROR_PRONE_JARS",
            SearchPath.join(Installation.locate().libraries(Analyzer.ERRORPRONE)),
            "PROPRIETY_JAR",
            Artifact.ERRORPRONE.jar().toString());
    ChildProcess mistaken = store.shell("error-prone/javac.sh", variables);
    assertThat(mistaken.output())
        .contains("Checkout.java:7: warning: [LostMutation] " + Consumer.MISTAKE)
        .doesNotContain("http");
    assertThat(mistaken.exitCode()).isOne();
    store.fix(Consumer.CHECKOUT_CLASS);
    ChildProcess fixed = store.shell("error-prone/javac.sh", variables);
    assertThat(fixed.exitCode()).as("%s", fixed.output()).isZero();
  }

  @Test
  void spotBugs() throws IOException {
    Consumer store = Consumer.store(folder);
    Path lib = Files.createDirectory(folder.resolve("lib"));
    for (Path jar : Installation.locate().libraries(Analyzer.SPOTBUGS)) {
      Files.copy(jar, lib.resolve(jar.getFileName()));
    }
    ChildProcess mistaken = compileAndRunSpotBugs(store);
    assertThat(mistaken.output()).contains(Consumer.MISTAKE, "At Checkout.java:[line 7]");
    assertThat(mistaken.exitCode()).isOne();
    store.fix(Consumer.CHECKOUT_CLASS);
    ChildProcess fixed = compileAndRunSpotBugs(store);
    assertThat(fixed.exitCode()).as("%s", fixed.output()).isZero();
  }

  private ChildProcess compileAndRunSpotBugs(Consumer store) {
    Job job = new Job().sources(FileTree.find(folder.resolve("src"), ".java"));
    new Runner().compile(job.output(folder.resolve("classes"))).orThrow();
    return store.shell(
        "spotbugs/command.sh",
        Map.of(
            "SPOTBUGS_HOME",
            folder.toString(),
            "PROPRIETY_JAR",
            Artifact.SPOTBUGS.jar().toString()));
  }
}
