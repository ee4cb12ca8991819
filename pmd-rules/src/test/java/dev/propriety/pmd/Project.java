package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.lang.java.JavaLanguageModule;
import net.sourceforge.pmd.lang.rule.AbstractRule;
import net.sourceforge.pmd.lang.rule.RuleSet;
import net.sourceforge.pmd.reporting.Report;
import org.jspecify.annotations.Nullable;

/** Source files in a folder, with the real compiler and the real PMD to run on them. */
final class Project {
  private final Path folder;
  private final Path classes;
  private final List<Path> sources = new ArrayList<>();
  private int threads;
  private String log = "";

  Project(Path folder) throws IOException {
    this.folder = folder;
    this.classes = Files.createDirectories(folder.resolve("classes"));
  }

  Project source(String name, String text) throws IOException {
    sources.add(Files.writeString(folder.resolve(name + ".java"), text));
    return this;
  }

  /** Lombok is on the tests' class path, so it runs too. */
  Project compile() {
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();
    return this;
  }

  Project threads(int count) {
    threads = count;
    return this;
  }

  /** Runs a ruleset made of the given {@code rule} elements, and expects no error. */
  Report run(String ruleElements) {
    String ruleset =
        "<ruleset name='Test' xmlns='http://pmd.sourceforge.net/ruleset/2.0.0'>"
            + "<description>Test</description>"
            + ruleElements
            + "</ruleset>";
    Report report =
        analyse(pmd -> pmd.addRuleSet(pmd.newRuleSetLoader().loadFromString("test.xml", ruleset)));
    assertThat(report.getProcessingErrors())
        .extracting(Report.ProcessingError::getDetail)
        .isEmpty();
    assertThat(report.getConfigurationErrors()).isEmpty();
    return report;
  }

  /** Runs a rule that hands each type, and the list for its findings, to the caller. */
  Report probe(BiConsumer<TypeDecl, List<Finding>> check) {
    return runInOrder(probeRule("Probe", check));
  }

  static ProprietyRule probeRule(String name, BiConsumer<TypeDecl, List<Finding>> check) {
    return new ProprietyRule(
        new Rule(name, Rule.Kind.BUG, name, name) {
          @Override
          public void check(TypeDecl type, Facts facts, List<Finding> findings) {
            check.accept(type, findings);
          }
        });
  }

  Report runInOrder(AbstractRule... rules) {
    return analyse(
        pmd -> {
          for (AbstractRule rule : rules) {
            rule.setLanguage(JavaLanguageModule.getInstance());
            pmd.addRuleSet(RuleSet.forSingleRule(rule));
          }
        });
  }

  /** The file's types by name, each with all of its bodies lowered. */
  Map<String, TypeDecl> types() {
    Map<String, TypeDecl> types = new LinkedHashMap<>();
    Report report =
        probe(
            (type, findings) -> {
              type.methods().forEach(MethodDecl::body);
              types.put(type.name(), type);
            });
    assertThat(report.getProcessingErrors())
        .extracting(Report.ProcessingError::getDetail)
        .isEmpty();
    return types;
  }

  byte @Nullable [] classFile(String name) throws IOException {
    Path file = classes.resolve(name.replace(".", File.separator) + ".class");
    return Files.exists(file) ? Files.readAllBytes(file) : null;
  }

  /** What the last run logged. */
  String log() {
    return log;
  }

  private Report analyse(Consumer<PmdAnalysis> addRules) {
    PMDConfiguration configuration = new PMDConfiguration();
    configuration.setThreads(threads);
    configuration.setIgnoreIncrementalAnalysis(true);
    configuration.setSourceEncoding(StandardCharsets.UTF_8);
    configuration.prependAuxClasspath(classes.toString());
    PrintStream standardError = System.err;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
      addRules.accept(pmd);
      sources.forEach(pmd.files()::addFile);
      return pmd.performAnalysisAndCollectReport();
    } finally {
      System.setErr(standardError);
      log = captured.toString(StandardCharsets.UTF_8);
    }
  }
}
