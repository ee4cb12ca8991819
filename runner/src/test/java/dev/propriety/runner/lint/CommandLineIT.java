package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the lint command answers without starting an analyzer. */
class CommandLineIT {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "%/absent | absent: no such file or folder",
        "%/notes | notes: no Java sources, classes or jars in it",
        "%/notes/facts.txt | facts.txt: not a Java source, a class file, a jar or a build file",
        "%/cut.jar | cut.jar: not a readable jar",
        "--frobnicate | Unknown option: '--frobnicate'",
        "--with sonar % | 'sonar' is none of errorprone, pmd, spotbugs, all",
        "--format xml % | 'xml' is none of text, sarif",
        "--rules SlowGeter % | no rule is named 'SlowGeter'",
        "--explain Nothing | no rule is named 'Nothing'",
        "--encoding klingon % | 'klingon' is not an encoding",
        "--release 5 % | --release takes 8 or later",
        "--bugs-only --rules SlowGetter % | --bugs-only leaves none",
        "--classpath %/absent.jar % | absent.jar: no such file or folder",
        "--catalogue %/absent.txt % | absent.txt",
        "--catalogue %/notes/facts.txt % | facts.txt:2",
        "--with pmd target/classes | need --with spotbugs",
        "--fix target/classes | --fix needs sources",
        "--fix | name the code to fix",
        "--fail-on some % | 'some' is none of any, bugs",
        "--rules SlowGetter --disable SlowGetter % | --disable leaves no rule",
        "--changed-since HEAD % | is in no git repository",
        "--baseline %/absent.txt % | baseline file",
        "--write-baseline %/notes/facts.txt % | facts.txt:2: expected the name of a rule",
        "--write-baseline %/absent/b.txt % | its folder does not exist",
        "--prune-baseline %/absent.txt % | does not exist",
        "--write-baseline %/b.txt --fix % | takes no other baseline option",
      })
  void badInputGetsOneLineAndExitCode2(String line, String cause, @TempDir Path folder)
      throws IOException {
    Files.createDirectory(folder.resolve("notes"));
    Files.writeString(folder.resolve("notes/facts.txt"), "# ours\nsluggish a.B#c()\n");
    Files.writeString(folder.resolve("cut.jar"), "PK");

    int exitCode =
        lint(
            Stream.of(line.split(" "))
                .map(word -> word.replace("%", folder.toString()))
                .toArray(String[]::new));

    assertThat(err.toString()).hasLineCount(1).startsWith("lint: ").contains(cause);
    assertThat(out.toString()).isEmpty();
    assertThat(exitCode).isEqualTo(2);
  }

  @Test
  void explainsARuleWithItsPage() throws IOException {
    assertThat(lint("--explain", "setterbypassed")).isZero();
    assertThat(out.toString())
        .isEqualTo(Files.readString(Path.of("../docs/rules/SetterBypassed.md")));
  }

  @Test
  void theManualNamesEveryOptionInTheHelp() throws IOException {
    assertThat(lint("--help")).isZero();
    List<String> options =
        Pattern.compile("--[a-z-]+")
            .matcher(out.toString())
            .results()
            .map(one -> one.group())
            .toList();
    assertThat(options).contains("--with", "--fix");
    assertThat(Files.readString(Path.of("../docs/lint.md"))).contains(options);
  }

  private int lint(String... arguments) {
    return new Lint(new PrintWriter(out), new Messages(new PrintWriter(err), false)).run(arguments);
  }
}
