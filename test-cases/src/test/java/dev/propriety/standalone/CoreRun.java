package dev.propriety.standalone;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.Analysis;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.runner.Analyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks the classes of one jar or folder as the SpotBugs detectors do. */
public final class CoreRun implements Diagnostics {
  private static final int STACK_FRAMES_SHOWN = 8;

  private final ClassPath classPath;
  private final ClassFileTypes types;
  private final Catalogue catalogue = Catalogue.load(null);
  private final List<CoreReport.Reported> findings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final Map<String, String> notices = new LinkedHashMap<>();

  private CoreRun(ClassPath classPath) {
    this.classPath = classPath;
    this.types = new ClassFileTypes(classPath, this);
  }

  /** The dependencies serve look-ups only: no rule is run on them. */
  public static CoreReport check(Path classes, List<Path> dependencies, List<Rule> rules)
      throws IOException {
    List<String> names = ClassPath.classesIn(classes);
    try (ClassPath classPath =
        new ClassPath(Stream.concat(Stream.of(classes), dependencies.stream()).toList())) {
      CoreRun run = new CoreRun(classPath);
      for (String name : names) {
        run.checkIfOutermost(name, rules);
      }
      return new CoreReport(
          names.size(), run.findings, run.errors, List.copyOf(run.notices.values()));
    }
  }

  @Override
  public void noticeOnce(String topic, String text) {
    // Nearly every library has optional dependencies, which are not resolved.
    if (!topic.equals(MISSING_CLASSES)) {
      notices.putIfAbsent(topic, text);
    }
  }

  @Override
  public void internalError(String text, Throwable cause) {
    errors.add(
        Stream.of(cause.getStackTrace())
            .limit(STACK_FRAMES_SHOWN)
            .map(frame -> "\n    at " + frame)
            .collect(joining("", text, "")));
  }

  private void checkIfOutermost(String name, List<Rule> rules) throws IOException {
    try {
      TypeDecl type = types.find(name);
      if (type == null || isCheckedWithEnclosingType(type)) {
        return;
      }
      Analysis analysis = new Analysis(name, types, catalogue, this);
      for (Rule rule : rules) {
        for (Finding finding : analysis.findings(rule)) {
          add(rule, finding);
        }
      }
    } catch (RuntimeException e) {
      internalError(INTERNAL_ERROR + " in " + name + ": " + e, e);
    }
  }

  private boolean isCheckedWithEnclosingType(TypeDecl type) {
    String enclosing = type.details().enclosingType();
    return enclosing != null && types.find(enclosing) != null;
  }

  private void add(Rule rule, Finding finding) throws IOException {
    String type = finding.type().name();
    findings.add(
        new CoreReport.Reported(
            new dev.propriety.runner.Finding(
                Analyzer.SPOTBUGS,
                rule.name(),
                Path.of(classPath.sourcePathOf(type)),
                finding.position().line(),
                type.replaceFirst("\\$\\d.*", ""),
                finding.place() instanceof TypeDecl ? "" : finding.place().name(),
                finding.message()),
            finding.subject() == null ? "" : finding.subject().name()));
  }
}
