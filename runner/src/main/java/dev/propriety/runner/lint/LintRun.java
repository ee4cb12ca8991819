package dev.propriety.runner.lint;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.baseline.BaselineEntry;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.build.CompilerSettings;
import dev.propriety.runner.lint.input.Changes;
import dev.propriety.runner.lint.input.Inputs;
import dev.propriety.runner.lint.input.ProjectRoot;
import dev.propriety.runner.lint.input.Selection;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.Result;
import dev.propriety.runner.lint.output.Results;
import dev.propriety.runner.lint.output.SarifReport;
import dev.propriety.runner.lint.output.TextReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One check of some paths, from the options to the report. */
record LintRun(Options options, Messages messages, PrintWriter out) {
  /** True if there are findings that fail the command. */
  boolean on(List<Path> given) throws IOException {
    List<Rule> rules = options.selectedRules();
    Job settings = settingsFor(rules);
    BaselineUpdate update = options.baselineUpdate();
    List<Path> paths = new ArrayList<>();
    for (Path path : given) {
      paths.add(Inputs.realPathOf(path));
    }
    Selection selection = options.selection(paths);
    Results results = new Results();
    Set<String> checkedTypes = check(given, selection, settings, results);
    messages.progress("");
    if (update != null) {
      boolean whole = update.isCoveredBy(paths) && options.excludes.isEmpty() && !options.noTests;
      save(
          update,
          results.list(),
          entry ->
              settings.rules().contains(BaselineEntry.ruleIn(entry))
                  && (whole || BaselineEntry.liesInOneOf(entry, checkedTypes)));
      return false;
    }
    // Sources were chosen before the check, but a class shows its file only in a finding.
    List<Result> found =
        results.list().stream().filter(result -> selection.wanted().test(result.file())).toList();
    switch (options.format) {
      case TEXT -> TextReport.print(found, messages.errors(), out);
      case SARIF ->
          new SarifReport(rules, Lint.version(), rootOf(paths))
              .print(found, messages.errors(), out);
    }
    return found.stream()
        .anyMatch(
            result ->
                options.failOn == Options.FailOn.ANY
                    || Rules.named(result.rule()).kind() == Rule.Kind.BUG);
  }

  private Job settingsFor(List<Rule> rules) {
    if (options.release != 0 && options.release < CompilerSettings.OLDEST_LEVEL) {
      throw new RunnerException("--release takes " + CompilerSettings.OLDEST_LEVEL + " or later");
    }
    // A wrong file is one error now, and not a failure of each analyzer later.
    Catalogue.load(Objects.toString(options.catalogue, ""));
    Baseline.load(Objects.toString(options.baseline, ""));
    return new Job()
        .rules(rules.stream().map(Rule::name).toList())
        .catalogue(options.catalogue)
        .baseline(options.baseline)
        .threads(Runtime.getRuntime().availableProcessors());
  }

  /** Gives the names of the classes that were checked. */
  private Set<String> check(List<Path> paths, Selection selection, Job settings, Results results)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Installation installation = Installation.locate();
      Inputs inputs = new Inputs(options.encoding, selection, scratch, messages);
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
                  host -> host.plusJvmOptions("-Xss64m", "-D" + Baseline.SHOW_ENTRIES + "=true"))
              .with(
                  Analyzer.ERRORPRONE,
                  host -> host.withOptions("-XepOpt:Propriety:AddAccessors=false"));
      Inputs.Plan plan = inputs.plan(installation.annotations());
      check(plan, new Session(runner, settings, scratch, messages, results));
      return plan.checkedTypes();
    }
  }

  private void check(Inputs.Plan plan, Session session) throws IOException {
    boolean readsClasses =
        options.with == null || options.with.analyzers().contains(Analyzer.SPOTBUGS);
    if (plan.sources().isEmpty() && !plan.classes().isEmpty()) {
      if (options.fix) {
        throw new RunnerException("--fix needs sources, and these paths hold only classes");
      }
      if (!readsClasses) {
        throw new RunnerException("these paths hold only classes, which need --with spotbugs");
      }
    }
    if (plan.sources().isEmpty() && plan.classes().isEmpty() && !messages.failed()) {
      messages.notice("the options leave no file to check");
    }
    List<SourceCheck> checks = new ArrayList<>();
    for (SourceUnit unit : plan.sources()) {
      checks.add(new SourceCheck(session, unit, options.release));
    }
    if (options.fix) {
      new Fixer(session, checks).fix();
    }
    for (SourceCheck check : checks) {
      check.check(options.analyzersForSources());
    }
    if (readsClasses) {
      plan.classes().forEach(new ClassCheck(session, plan.sources())::check);
    } else if (!plan.classes().isEmpty()) {
      messages.notice("classes and jars serve only as libraries; --with spotbugs checks them");
    }
  }

  private void save(BaselineUpdate update, List<Result> found, Predicate<String> wasChecked)
      throws IOException {
    if (messages.failed()) {
      TextReport.print(List.of(), messages.errors(), out);
      messages.error("the baseline is left as it is, since the check was not complete");
    } else {
      out.println(Messages.printable(update.save(found, wasChecked)));
    }
  }

  /**
   * The git repository or else the project that holds the paths; for other code, the nearest
   * sensible folder.
   */
  private static Path rootOf(List<Path> paths) throws IOException {
    Path first = paths.get(0);
    Path here = Path.of("").toRealPath();
    Stream<Path> known =
        Stream.of(
                Changes.repositoryOf(first),
                ProjectRoot.around(first).map(ProjectRoot::folder),
                Optional.of(here))
            .flatMap(Optional::stream);
    return Stream.concat(known, Stream.iterate(first, Objects::nonNull, Path::getParent))
        .filter(
            folder ->
                Files.isDirectory(folder)
                    && paths.stream().allMatch(path -> path.startsWith(folder)))
        .findFirst()
        .orElse(here);
  }
}
