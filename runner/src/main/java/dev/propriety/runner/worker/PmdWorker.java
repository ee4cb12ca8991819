package dev.propriety.runner.worker;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.lang.Language;
import net.sourceforge.pmd.lang.LanguageRegistry;
import net.sourceforge.pmd.lang.LanguageVersion;
import net.sourceforge.pmd.reporting.Report;
import net.sourceforge.pmd.reporting.RuleViolation;

/** Runs PMD. Arguments: the result file, settings as {@code name=value}, "--", the sources. */
public final class PmdWorker {
  private PmdWorker() {}

  public static void main(String[] args) throws IOException {
    List<String> arguments = List.of(args);
    int split = arguments.indexOf("--");
    Language java = LanguageRegistry.PMD.getLanguageById("java");
    PMDConfiguration configuration = new PMDConfiguration();
    configuration.setIgnoreIncrementalAnalysis(true);
    for (String setting : arguments.subList(1, split)) {
      apply(setting, configuration, java);
    }
    List<Entry> entries;
    try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
      for (String source : arguments.subList(split + 1, args.length)) {
        pmd.files().addFile(Path.of(source), java);
      }
      entries = entries(pmd.performAnalysisAndCollectReport());
      if (pmd.getReporter().numErrors() > 0) {
        entries.add(Entry.of(Entry.Kind.ERROR, "", "PMD could not load a ruleset or a file"));
      }
    }
    Entry.write(Path.of(args[0]), entries);
  }

  // Newer PMD deprecates the class path setter, but PMD 7.17 has no other.
  @SuppressWarnings("deprecation")
  private static void apply(String setting, PMDConfiguration configuration, Language java) {
    int equals = setting.indexOf('=');
    String value = setting.substring(equals + 1);
    switch (setting.substring(0, Math.max(0, equals))) {
      case "ruleset" -> configuration.addRuleSet(value);
      case "classpath" -> configuration.prependAuxClasspath(value);
      case "encoding" -> configuration.setSourceEncoding(Charset.forName(value));
      case "threads" -> configuration.setThreads(Integer.parseInt(value));
      case "release" -> {
        LanguageVersion version = java.getVersion(value);
        if (version != null) {
          configuration.setDefaultLanguageVersion(version);
        }
      }
      case "cache" -> {
        configuration.setIgnoreIncrementalAnalysis(false);
        configuration.setAnalysisCacheLocation(value);
      }
      default -> throw new IllegalArgumentException("unknown PMD setting: " + setting);
    }
  }

  private static List<Entry> entries(Report report) {
    List<Entry> entries = new ArrayList<>();
    for (RuleViolation violation : report.getViolations()) {
      entries.add(
          new Entry(
              Entry.Kind.FINDING,
              violation.getFileId().getAbsolutePath(),
              violation.getBeginLine(),
              violation.getBeginColumn(),
              violation.getRule().getName(),
              violation.getDescription()));
    }
    for (Report.ProcessingError error : report.getProcessingErrors()) {
      System.err.println(error.getDetail());
      entries.add(Entry.of(Entry.Kind.ERROR, error.getFileId().getAbsolutePath(), error.getMsg()));
    }
    for (Report.ConfigurationError error : report.getConfigurationErrors()) {
      entries.add(Entry.of(Entry.Kind.ERROR, "", error.rule().getName() + ": " + error.issue()));
    }
    return entries;
  }
}
