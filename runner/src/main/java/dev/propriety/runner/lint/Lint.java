package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.core.files.UserFileException;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.RulePage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;

/** The lint command. */
public final class Lint {
  private static final int CLEAN = 0;
  private static final int FINDINGS = 1;
  private static final int FAILED = 2;

  private final Options options = new Options();
  private final PrintWriter out;
  private final Messages messages;

  Lint(PrintWriter out, Messages messages) {
    this.out = out;
    this.messages = messages;
  }

  /** The launcher says in system properties whether this is a terminal and where the example is. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    PrintWriter err = new PrintWriter(System.err, false, UTF_8);
    System.exit(
        new Lint(out, new Messages(err, Boolean.getBoolean("propriety.terminal"))).run(args));
  }

  /** Does what the arguments ask, and gives the exit code. */
  int run(String... args) {
    boolean found = false;
    try {
      found = dispatch(args);
    } catch (CommandLine.ParameterException e) {
      messages.error(e.getMessage() + " (see --help)");
    } catch (UserFileException e) {
      String.valueOf(e.getMessage()).lines().forEach(messages::error);
    } catch (RunnerException e) {
      messages.error(String.valueOf(e.getMessage()).replaceFirst("^Propriety: ", ""));
    } catch (IOException e) {
      messages.error(Messages.reason(e));
    } catch (UncheckedIOException e) {
      messages.error(Messages.reason(Objects.requireNonNull(e.getCause())));
    } catch (RuntimeException | VirtualMachineError e) {
      messages.error("internal error: " + e);
    }
    out.flush();
    if (messages.failed()) {
      return FAILED;
    }
    return found ? FINDINGS : CLEAN;
  }

  /** True if the user's code has findings that fail the command. */
  private boolean dispatch(String[] args) throws IOException {
    CommandLine parser = options.parser();
    parser.parseArgs(args);
    if (options.help) {
      parser.usage(out);
    } else if (options.version) {
      out.println("Propriety " + version());
    } else if (options.explain != null) {
      out.print(RulePage.of(options.explain));
    } else if (options.paths.isEmpty()) {
      options.with = Objects.requireNonNullElse(options.with, Options.With.ALL);
      new LintRun(options, messages, out).on(List.of(example()));
    } else {
      return new LintRun(options, messages, out).on(options.paths);
    }
    return false;
  }

  private Path example() {
    String folder = System.getProperty("propriety.example", "");
    if (folder.isEmpty() || options.fix) {
      throw new RunnerException(
          "name the code to " + (options.fix ? "fix" : "check") + " (see --help)");
    }
    return Path.of(folder);
  }

  static String version() {
    return Objects.requireNonNullElse(
        Lint.class.getPackage().getImplementationVersion(), "unknown");
  }
}
