package dev.propriety.runner;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads SpotBugs' XML report. */
final class SpotBugsResult implements Jvm.ResultReader {
  private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");
  private static final Pattern UNNAMED_PART = Pattern.compile("\\$\\d.*");

  private final Job job;
  private final Map<String, String> ruleNames =
      Rules.all().stream().collect(Collectors.toMap(Rule::bugType, Rule::name));
  private final Map<Path, Path> sourceFiles = new HashMap<>();
  private final Map<Path, Path> sourcePaths = new HashMap<>();

  SpotBugsResult(Job job) {
    this.job = job;
  }

  @Override
  public void read(Path result, Report report) throws IOException {
    Xml collection = Xml.read(result);
    for (Xml bug : collection.all("BugInstance")) {
      String rule = ruleNames.get(bug.attribute("type"));
      if (rule == null ? job.usualRules() : job.rules().contains(rule)) {
        report.add(finding(bug, rule == null ? bug.attribute("type") : rule));
      }
    }
    for (Xml error : collection.all("Errors", "Error")) {
      String text = error.text("ErrorMessage");
      String cause = error.text("Exception");
      if (!report.addIfFromPack(text)) {
        report.addError(Problem.of(cause.isEmpty() ? text : text + ": " + cause));
      }
    }
    collection.all("Errors", "MissingClass").forEach(name -> report.addMissingClass(name.text()));
  }

  private Finding finding(Xml bug, String rule) {
    Xml type = bug.all("Class").get(0);
    // SpotBugs' own order: the bug's line, else its method's, its field's, its class's.
    Xml position =
        Stream.of(
                bug.all("SourceLine"),
                bug.all("Method", "SourceLine"),
                bug.all("Field", "SourceLine"),
                type.all("SourceLine"))
            .flatMap(List::stream)
            .findFirst()
            .orElse(type);
    String className = type.attribute("classname");
    String path = position.attribute("sourcepath");
    if (!path.contains(".")) {
      path = className.replaceFirst("(?<=[^.])\\$.*", "").replace('.', '/') + ".java";
    }
    String line = position.attribute("start");
    return new Finding(
        Analyzer.SPOTBUGS,
        rule,
        sourceFiles.computeIfAbsent(Path.of(path), this::sourceFile),
        line.isEmpty() ? 0 : Math.max(0, Integer.parseInt(line)),
        UNNAMED_PART.matcher(className).replaceFirst(""),
        member(bug),
        bug.text("LongMessage"));
  }

  private Path sourceFile(Path sourcePath) {
    return job.sources().stream()
        .filter(file -> file.endsWith(sourcePath.getFileName()))
        .filter(file -> sourcePathOf(file).equals(sourcePath))
        .findFirst()
        .orElse(sourcePath);
  }

  /** Remembered, because it parses the file and many files can share one name. */
  private Path sourcePathOf(Path file) {
    return sourcePaths.computeIfAbsent(
        file, source -> Outline.read(source, job.encoding()).sourcePath(source));
  }

  private static String member(Xml bug) {
    String name =
        Stream.concat(bug.all("Method").stream(), bug.all("Field").stream())
            .map(member -> member.attribute("name"))
            .findFirst()
            .orElse("");
    Matcher lambda = LAMBDA.matcher(name);
    if (!lambda.matches()) {
      return name;
    }
    return switch (lambda.group(1)) {
      case "new" -> "<init>";
      case "static" -> "<clinit>";
      default -> lambda.group(1);
    };
  }
}
