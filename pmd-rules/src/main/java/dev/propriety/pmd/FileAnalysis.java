package dev.propriety.pmd;

import dev.propriety.core.Analysis;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.pmd.ast.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.util.DataMap;
import org.jspecify.annotations.Nullable;

/** The model and the facts of one file. It hangs on the file's tree, so that all rules share it. */
final class FileAnalysis implements Diagnostics {
  private static final DataMap.SimpleDataKey<FileAnalysis> KEY =
      DataMap.simpleDataKey("propriety.analysis");

  private final Run run;
  private final SourceFile source;
  private final Set<String> rulesToCome;
  private final Map<@Nullable String, List<Analysis>> byCatalogue = new HashMap<>(2);
  private final List<RuntimeException> errors = new ArrayList<>(0);

  private FileAnalysis(ASTCompilationUnit root, Run run) {
    this.run = run;
    this.source = new SourceFile(root, run.compiledTypes());
    this.rulesToCome = run.ruleNames();
  }

  static FileAnalysis of(ASTCompilationUnit root, Run run) {
    FileAnalysis analysis = root.getUserMap().get(KEY);
    if (analysis == null) {
      try {
        analysis = new FileAnalysis(root, run);
      } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
        String file = root.getTextDocument().getFileId().getFileName();
        throw new IllegalStateException(INTERNAL_ERROR + " in " + file + ": " + e, e);
      }
      root.getUserMap().set(KEY, analysis);
    }
    return analysis;
  }

  List<Finding> findings(Rule rule, @Nullable String catalogueFile, Baseline baseline) {
    List<Finding> findings = new ArrayList<>(0);
    for (Analysis analysis : analyses(catalogueFile)) {
      findings.addAll(analysis.newAmong(analysis.findings(rule), rule, baseline));
    }
    return findings;
  }

  /** After the pack's last rule, PMD's other rules can have the memory. */
  void finish(Rule rule, ASTCompilationUnit root) {
    if (rulesToCome.remove(rule.name()) && rulesToCome.isEmpty()) {
      root.getUserMap().set(KEY, null);
    }
  }

  /** A rule can only make a processing error by throwing, so it does that after its findings. */
  void throwInternalErrors() {
    if (errors.isEmpty()) {
      return;
    }
    RuntimeException first = errors.remove(0);
    for (RuntimeException other : errors) {
      first.addSuppressed(other);
    }
    errors.clear();
    throw first;
  }

  @Override
  public void noticeOnce(String topic, String text) {
    run.noticeOnce(topic, text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    errors.add(new IllegalStateException(text, cause));
  }

  private List<Analysis> analyses(@Nullable String catalogueFile) {
    List<Analysis> analyses = byCatalogue.get(catalogueFile);
    if (analyses == null) {
      analyses = new ArrayList<>(1);
      for (String type : source.topLevelTypes()) {
        run.noticeIfNotCompiled(type);
        analyses.add(new Analysis(type, source, run.catalogue(catalogueFile), this));
      }
      byCatalogue.put(catalogueFile, analyses);
    }
    return analyses;
  }
}
