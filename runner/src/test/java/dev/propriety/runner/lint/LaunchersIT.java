package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script in the checkout, and the archive that needs no checkout. */
class LaunchersIT {
  private static final String VERSION = System.getProperty("project.version");

  private Desk desk;

  @BeforeEach
  void clearDesk(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
  }

  @Test
  void withNoArgumentAllThreeAgreeOnTheExampleEvenThroughALink() throws Exception {
    desk.use(Files.createSymbolicLink(desk.path("check"), Path.of("../lint").toRealPath()));

    Desk.Outcome lint = desk.lint();

    assertThat(lint.err()).isEmpty();
    assertThat(lint.findings()).isNotEmpty().allMatch(finding -> finding.contains("/example/"));
    assertThat(lint.out())
        .endsWith("SpotBugs agree on %s of %<s findings.\n".formatted(lint.findings().size()));
    assertThat(lint.exitCode()).isZero();
  }

  @Test
  void anInterruptedCommandLeavesNoProcessAndNoFile() throws Exception {
    desk.write("Account.java", Desk.account("a", "Account"));
    List<ProcessHandle> workers = new ArrayList<>();

    desk.lint(
        command -> {
          while (workers.isEmpty() && command.isAlive()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            command.children().filter(LaunchersIT::isWorker).forEach(workers::add);
          }
          command.destroy();
        },
        "--with=all",
        "Account.java");

    assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  private static boolean isWorker(ProcessHandle process) {
    return process.info().commandLine().orElse("").endsWith("/arguments");
  }

  @Test
  void theArchiveRunsAnywhereAndWritesSarif() throws Exception {
    Path archive = Path.of("target/propriety-lint-" + VERSION + ".tar").toAbsolutePath();
    ProcessBuilder unpack = new ProcessBuilder("tar", "xf", archive.toString());
    assertThat(ChildProcess.run(unpack.directory(desk.path("").toFile())).exitCode()).isZero();
    desk.use(desk.path("propriety-lint-" + VERSION + "/lint"));
    desk.write("my code/Account.java", Desk.account("a", "Account"));

    assertThat(desk.lint("--version").out()).isEqualTo("Propriety " + VERSION + "\n");
    Desk.Outcome lint = desk.lint("--format", "sarif", "--bugs-only", "--with", "all", "my code");

    JsonObject log = JsonParser.parseString(lint.out()).getAsJsonObject();
    JsonObject run = log.getAsJsonArray("runs").get(0).getAsJsonObject();
    JsonObject driver = run.getAsJsonObject("tool").getAsJsonObject("driver");
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    JsonObject rule =
        driver.getAsJsonArray("rules").get(result.get("ruleIndex").getAsInt()).getAsJsonObject();
    assertThat(log.get("version").getAsString()).isEqualTo("2.1.0");
    assertThat(driver.get("version").getAsString()).isEqualTo(VERSION);
    assertThat(driver.toString()).doesNotContain("\"id\":\"SlowGetter\"");
    assertThat(rule.get("id").getAsString()).isEqualTo("SetterBypassed");
    assertThat(rule.getAsJsonObject("fullDescription").get("text").getAsString())
        .isEqualTo(Rules.named("SetterBypassed").explanation());
    assertThat(result.toString())
        .contains("\"uri\":\"my%20code/Account.java\"", "\"startLine\":13", "débiter() writes")
        .contains("[\"errorprone\",\"pmd\",\"spotbugs\"]");
    assertThat(lint.exitCode()).isEqualTo(1);
  }
}
