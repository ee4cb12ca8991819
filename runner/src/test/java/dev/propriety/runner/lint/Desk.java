package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which a test writes files and types the lint command, as a user would. */
final class Desk {
  /** What a command left behind. */
  record Outcome(int exitCode, String out, String err) {
    /** Each finding as "File.java:LINE Rule". */
    List<String> findings() {
      return Pattern.compile("(?m)^(\\S.*:\\d+): \\[(\\w+)] ")
          .matcher(out)
          .results()
          .map(finding -> finding.group(1) + " " + finding.group(2))
          .toList();
    }
  }

  private final Path scratch;
  private final Path folder;
  private Path command = Installation.locate().home().resolve("lint");

  Desk(Path scratch) throws IOException {
    this.scratch = scratch;
    this.folder = Files.createDirectories(scratch.resolve("my desk"));
  }

  /** A class with one SetterBypassed mistake, at line 13, in a method whose name has an accent. */
  static String account(String packageName, String name) {
    return """
        package %s;

        public class %s {
          private long balance;

          public void setBalance(long balance) {
            if (balance < 0) {
              throw new IllegalArgumentException("découvert");
            }
            this.balance = balance;
          }
          public void débiter(long amount) {
            balance -= amount;
          }
        }
        """
        .formatted(packageName, name);
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.write(path(name), bytes);
  }

  void writePom(String name, String body) throws IOException {
    write(name, "<project><modelVersion>4.0.0</modelVersion>" + body + "</project>");
  }

  /** Every file and folder with its time, to show that a command wrote nothing. */
  List<String> listing() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().map(path -> path + " " + path.toFile().lastModified()).toList();
    }
  }

  void use(Path launcher) {
    command = launcher;
  }

  /** Runs in the POSIX locale, and checks that no temporary file and no stack trace is left. */
  Outcome lint(String... arguments) throws IOException, InterruptedException {
    return lint(process -> {}, arguments);
  }

  /** The same, with something done to the command while it runs. */
  Outcome lint(Consumer<Process> meanwhile, String... arguments)
      throws IOException, InterruptedException {
    Path temporary = Files.createDirectories(scratch.resolve("temporary files"));
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    List<String> line = new ArrayList<>(List.of(command.toString()));
    line.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LC_ALL", "POSIX");
    builder.environment().put("TMPDIR", temporary.toString());
    Process process = builder.start();
    meanwhile.accept(process);
    Outcome outcome = new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    assertThat(temporary).isEmptyDirectory();
    assertThat(outcome.err()).doesNotContain("\tat ", temporary.toString());
    return outcome;
  }

  /** Runs one of the JDK's tools, such as javac or jar. */
  static void tool(String name, Object... arguments) {
    String[] texts = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(
            java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, texts))
        .isZero();
  }
}
