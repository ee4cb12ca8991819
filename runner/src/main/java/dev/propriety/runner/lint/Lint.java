package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.baseline.BaselineEntry;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.files.UserFileException;
import dev.propriety.core.rule.Rule;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.input.Inputs;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.Result;
import dev.propriety.runner.lint.output.Results;
import dev.propriety.runner.lint.output.RulePage;
import dev.propriety.runner.lint.output.SarifReport;
import dev.propriety.runner.lint.output.TextReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The lint command. */
public final class Lint {
  private static final int CLEAN = 0;
  private static final int FINDINGS = 1;
  private static final int FAILED = 2;
  private static final int OLDEST_RELEASE = 8;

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
    } catch (RunnerException | UserFileException e) {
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

  /** True if the user's code has findings. */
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
      lint(List.of(example()), Objects.requireNonNullElse(options.with, Options.With.ALL));
    } else {
      return lint(options.paths, options.with);
    }
    return false;
  }

  private boolean lint(List<Path> paths, Options.@Nullable With with) throws IOException {
    List<Rule> rules = options.selectedRules();
    if (options.release != 0 && options.release < OLDEST_RELEASE) {
      throw new RunnerException("--release takes " + OLDEST_RELEASE + " or later");
    }
    if (options.catalogue != null) {
      // A wrong file is one line now, and not a failure of each analyzer later.
      Catalogue.load(options.catalogue.toString());
    }
    if (options.baseline != null) {
      Baseline.load(options.baseline.toString());
    }
    BaselineUpdate update = options.baselineUpdate();
    Set<String> checkedTypes;
    Job settings =
        new Job()
            .baseline(options.baseline)
            .rules(rules.stream().map(Rule::name).toList())
            .catalogue(options.catalogue)
            .threads(Runtime.getRuntime().availableProcessors());
    Results results = new Results();
    try (ScratchFolder scratch = new ScratchFolder()) {
      Installation installation = Installation.locate();
      Inputs inputs = new Inputs(options.encoding, scratch, messages);
      for (String classPath : options.classPath) {
        inputs.addClassPath(classPath);
      }
      for (Path path : paths) {
        inputs.add(path);
      }
      // Generated code can nest deeper than javac and PMD can follow on the usual stack.
      Runner runner =
          new Runner(installation)
              .withAll(
                  host -> host.plusJvmOptions("-Xss64m", "-D" + Baseline.SHOW_ENTRIES + "=true"));
      Session session = new Session(runner, settings, scratch, messages, results);
      Inputs.Plan plan = inputs.plan(installation.annotations());
      checkedTypes = plan.checkedTypes();
      check(plan, with, session);
    }
    messages.progress("");
    List<Result> found = results.list();
    if (update != null) {
      if (messages.failed()) {
        throw new RunnerException(
            "the baseline is left as it is, since the check was not complete");
      }
      boolean whole = update.isCoveredBy(paths);
      out.println(
          update.save(
              found,
              entry ->
                  rules.stream().anyMatch(rule -> rule.name().equals(BaselineEntry.ruleIn(entry)))
                      && (whole || BaselineEntry.liesInOneOf(entry, checkedTypes))));
      return false;
    }
    switch (options.format) {
      case TEXT -> TextReport.print(found, !messages.failed(), out);
      case SARIF -> new SarifReport(rules, version()).print(found, !messages.failed(), out);
    }
    return !found.isEmpty();
  }

  private void check(Inputs.Plan plan, Options.@Nullable With with, Session session)
      throws IOException {
    boolean readsClasses = with == null || with.analyzers().contains(Analyzer.SPOTBUGS);
    if (plan.sources().isEmpty() && !plan.classes().isEmpty()) {
      if (options.fix) {
        throw new RunnerException("--fix needs sources, and these paths hold only classes");
      }
      if (!readsClasses) {
        throw new RunnerException("these paths hold only classes, which need --with spotbugs");
      }
    }
    for (SourceUnit unit : plan.sources()) {
      SourceCheck check = new SourceCheck(session, unit, options.release);
      if (options.fix) {
        check.fix();
      }
      check.check(Objects.requireNonNullElse(with, Options.With.ERRORPRONE).analyzers());
    }
    if (readsClasses) {
      plan.classes().forEach(new ClassCheck(session, plan.sources())::check);
    } else if (!plan.classes().isEmpty()) {
      messages.notice("classes and jars serve only as libraries; --with spotbugs checks them");
    }
  }

  private Path example() {
    String folder = System.getProperty("propriety.example", "");
    if (folder.isEmpty() || options.fix) {
      throw new RunnerException(
          "name the code to " + (options.fix ? "fix" : "check") + " (see --help)");
    }
    return Path.of(folder);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Lint.class.getPackage().getImplementationVersion(), "unknown");
  }
}
