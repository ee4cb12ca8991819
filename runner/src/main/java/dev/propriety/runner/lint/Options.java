package dev.propriety.runner.lint;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.input.Changes;
import dev.propriety.runner.lint.input.Selection;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The command line. */
@Command(
    name = "lint",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Checks Java code with the Propriety rules, without changing its build.",
      "Reading a Maven or Gradle project runs its build scripts, plugins and annotation processors. For code that you do not trust, give --no-build."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:no findings",
      "1:findings that --fail-on counts",
      "2:the job, or a part of it, could not be done; standard error has the cause"
    })
final class Options {
  /** The forms of output. */
  enum Format {
    TEXT,
    SARIF
  }

  /** The findings that give exit code 1. */
  enum FailOn {
    ANY,
    BUGS
  }

  /** The choices of analyzer. */
  enum With {
    ERRORPRONE,
    PMD,
    SPOTBUGS,
    ALL;

    Set<Analyzer> analyzers() {
      return this == ALL ? EnumSet.allOf(Analyzer.class) : EnumSet.of(Analyzer.valueOf(name()));
    }
  }

  @Parameters(
      paramLabel = "PATH",
      description =
          "Maven and Gradle projects, source folders and files, class folders and files, and jars."
              + " With none, all three analyzers check the example project.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "ANALYZER",
      description =
          "errorprone, pmd, spotbugs or all. Default: Error Prone for sources, SpotBugs for"
              + " classes, PMD for sources that do not compile.")
  @Nullable With with;

  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "CP",
      description =
          "The code's dependencies, written as for java. Annotation processors among them run.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "RULE",
      description = "Run only these rules.")
  List<Rule> rules = new ArrayList<>();

  @Option(
      names = "--disable",
      split = ",",
      paramLabel = "RULE",
      description = "Do not run these rules.")
  List<Rule> disabled = new ArrayList<>();

  @Option(
      names = "--fail-on",
      paramLabel = "KIND",
      description = "any (default), or bugs: design findings are shown and do not fail.")
  FailOn failOn = FailOn.ANY;

  @Option(names = "--no-tests", description = "Leave out test sources.")
  boolean noTests;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description =
          "Leave out these files or folders, as in 'generated' or 'src/**/old'. Repeatable.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--changed-since",
      paramLabel = "REF",
      description = "Show only findings in files that have changed since this git ref.")
  @Nullable String changedSince;

  @Option(
      names = "--no-build",
      description = "Run neither Maven nor Gradle: check plain sources, with --classpath alone.")
  boolean noBuild;

  @Option(names = "--bugs-only", description = "Run only the bug rules, not the design rules.")
  boolean bugsOnly;

  @Option(
      names = "--catalogue",
      paramLabel = "FILE",
      description = "Your own facts about APIs, on top of the built-in ones.")
  @Nullable Path catalogue;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Hide the findings that this file records.")
  @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Record today's findings in this file, and show none.")
  @Nullable Path writeBaseline;

  @Option(
      names = "--prune-baseline",
      paramLabel = "FILE",
      description = "Drop the entries of fixed findings from this file, and add none.")
  @Nullable Path pruneBaseline;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of sources with no byte-order mark. Default: the project's, else UTF-8.")
  @Nullable Charset encoding;

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The sources' Java version. Default: the project's, else the JDK's.")
  int release;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or sarif.")
  Format format = Format.TEXT;

  @Option(
      names = "--fix",
      description = "Apply the suggested fixes to the sources, then show what is left.")
  boolean fix;

  @Option(names = "--explain", paramLabel = "RULE", description = "Print a rule's page.")
  @Nullable Rule explain;

  @Option(
      names = {"--help", "-h"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Print the version.")
  boolean version;

  /** A parser that fills these options. */
  CommandLine parser() {
    return new CommandLine(this)
        .setExpandAtFiles(false)
        .registerConverter(With.class, name -> choice(name, With.values()))
        .registerConverter(FailOn.class, name -> choice(name, FailOn.values()))
        .registerConverter(Format.class, name -> choice(name, Format.values()))
        .registerConverter(Rule.class, Options::rule)
        .registerConverter(Charset.class, Options::charset);
  }

  /** A baseline must hold what any of the analyzers reports. */
  Set<Analyzer> analyzersForSources() {
    With usual = writeBaseline == null && pruneBaseline == null ? With.ERRORPRONE : With.ALL;
    return (with == null ? usual : with).analyzers();
  }

  /** Null if no baseline is to be written. */
  @Nullable BaselineUpdate baselineUpdate() {
    Path file = writeBaseline != null ? writeBaseline : pruneBaseline;
    if (file != null
        && (baseline != null
            || fix
            || changedSince != null
            || format != Format.TEXT
            || (writeBaseline != null && pruneBaseline != null))) {
      throw new RunnerException(
          "a run that changes a baseline takes no other baseline option, --fix, --changed-since or --format");
    }
    return file == null ? null : new BaselineUpdate(file, writeBaseline == null);
  }

  /** For the real paths of the command line. */
  Selection selection(List<Path> realPaths) throws IOException {
    List<Path> bases = new ArrayList<>(realPaths);
    bases.add(Path.of("").toRealPath());
    Predicate<Path> wanted = Selection.notExcluded(excludes, bases);
    return new Selection(
        changedSince == null ? wanted : wanted.and(Changes.since(changedSince, realPaths)),
        !noTests,
        !noBuild,
        fix);
  }

  /** The rules to run, in the order of the docs. */
  List<Rule> selectedRules() {
    List<String> named = rules.stream().map(Rule::name).toList();
    List<Rule> selected =
        Rules.all().stream()
            .filter(rule -> named.isEmpty() || named.contains(rule.name()))
            .filter(rule -> disabled.stream().noneMatch(off -> off.name().equals(rule.name())))
            .filter(rule -> !bugsOnly || rule.kind() == Rule.Kind.BUG)
            .toList();
    if (selected.isEmpty()) {
      throw new RunnerException(
          disabled.isEmpty()
              ? "--bugs-only leaves none of the rules that --rules names"
              : "--disable leaves no rule to run");
    }
    return selected;
  }

  private static <T extends Enum<T>> T choice(String name, T[] choices) {
    List<String> names =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException("'" + name + "' is none of " + String.join(", ", names));
    }
    return choices[index];
  }

  private static Rule rule(String name) {
    String wanted = name.strip();
    for (Rule rule : Rules.all()) {
      if (rule.name().equalsIgnoreCase(wanted) || rule.bugType().equals(wanted)) {
        return rule;
      }
    }
    String names = Rules.all().stream().map(Rule::name).collect(joining(", "));
    throw new TypeConversionException("no rule is named '" + name + "'; the rules are " + names);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("'" + name + "' is not an encoding that Java knows");
    }
  }
}
