package dev.propriety.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.ChildProcess;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The commands, on a checkout that holds one case and reserves one made-up library. */
class DevIT {
  private static final String SELF_CALL =
      """
      package shop;
      public class Cart {
        public int getSize() {
          return getSize(); %s
        }
      }
      """;

  @TempDir Path root;
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    Path cases = Files.createDirectories(root.resolve("test-cases/cases/RecursiveAccessor"));
    source = Files.writeString(cases.resolve("Cart.java"), SELF_CALL.formatted(""));
    Files.createDirectories(root.resolve("test-cases/corpus"));
    reserve("vault\tvault.Door");
  }

  private void reserve(String line) throws IOException {
    Files.writeString(root.resolve("test-cases/corpus/reserved.tsv"), line + "\n");
  }

  private ChildProcess dev(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    int exitCode = Dev.execute(new Checkout(root), out, out, arguments);
    return new ChildProcess(exitCode, text.toString());
  }

  private String jarOfTheCase() {
    String classes = root.resolve("classes").toString();
    String jar = root.resolve("shop.jar").toString();
    runTool("javac", "-proc:none", "-d", classes, source.toString());
    runTool("jar", "cf", jar, "-C", classes, ".");
    return jar;
  }

  private static void runTool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void casesFailUntilTheFindingIsMarked() throws IOException {
    ChildProcess unmarked = dev("cases");
    assertThat(unmarked.exitCode()).isOne();
    assertThat(unmarked.output()).contains("Cart.java", "1 cases, 1 failures");
    Files.writeString(source, SELF_CALL.formatted("// finding: RecursiveAccessor \"itself\""));
    assertThat(dev("cases").exitCode()).isZero();
  }

  @Test
  void sweepPrintsTheFindingsOfTheChosenRules() {
    String jar = jarOfTheCase();
    assertThat(dev("sweep", jar).output()).contains("shop/Cart.java:4 [RecursiveAccessor]");
    assertThat(dev("sweep", "--rules", "SlowGetter", jar).output()).contains("0 findings");
  }

  @Test
  void reservedLibraryIsRefusedByNameAndByItsClasses() throws IOException {
    assertThat(dev("sweep", "org.example:vault:1").output()).contains("is reserved");
    reserve("vault\tshop.Cart");
    ChildProcess renamed = dev("sweep", jarOfTheCase());
    assertThat(renamed.exitCode()).isEqualTo(2);
    assertThat(renamed.output()).contains("is reserved").doesNotContain("RecursiveAccessor");
  }

  @Test
  void relocatedCopyOfReservedLibraryIsRefused() throws IOException {
    String jar = jarOfTheCase();
    reserve("vault\torg.apache.Cart");
    assertThat(dev("sweep", jar).output()).contains("is reserved");
    reserve("vault\torg.apache.hop.Cart");
    assertThat(dev("sweep", jar).output()).doesNotContain("is reserved");
  }

  @Test
  void badInputIsNamed() {
    assertThat(dev("sweep", "absent.jar"))
        .isEqualTo(new ChildProcess(2, "dev: there is no jar absent.jar" + System.lineSeparator()));
    assertThat(dev("round", "third").output()).contains("there is no round");
  }

  @Test
  @EnabledIfSystemProperty(named = "consumers", matches = "true")
  void scriptBuildsTheCoreAndPassesTheSharedCases() {
    ChildProcess run = ChildProcess.run(new ProcessBuilder("../dev", "cases"));
    assertThat(run.output()).contains(" cases, 0 failures");
    assertThat(run.exitCode()).isZero();
  }
}
