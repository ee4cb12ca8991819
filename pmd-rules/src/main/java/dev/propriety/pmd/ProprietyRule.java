package dev.propriety.pmd;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.files.UserFileException;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.pmd.ast.NodePosition;
import java.util.Objects;
import net.sourceforge.pmd.lang.LanguageProcessor;
import net.sourceforge.pmd.lang.ast.Node;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.rule.AbstractRule;
import net.sourceforge.pmd.lang.rule.RuleTargetSelector;
import net.sourceforge.pmd.properties.PropertyDescriptor;
import net.sourceforge.pmd.properties.PropertyFactory;
import net.sourceforge.pmd.reporting.RuleContext;
import org.jspecify.annotations.Nullable;

/** Each of the pack's rules in PMD. The name that the ruleset gives it selects the check. */
public final class ProprietyRule extends AbstractRule {
  private static final PropertyDescriptor<String> CATALOGUE =
      fileProperty("catalogue", "A file with more facts about libraries.", Catalogue.PROPERTY);
  private static final PropertyDescriptor<String> BASELINE =
      fileProperty("baseline", "A file of findings that are not shown.", Baseline.PROPERTY);

  /** PMD expands variables in a finished message and has no escape; this one yields a dollar. */
  private static final PropertyDescriptor<String> DOLLAR =
      PropertyFactory.stringProperty("dollar").desc("A dollar sign").defaultValue("$").build();

  private @Nullable Rule check;
  private @Nullable Run run;
  private @Nullable String catalogueFile;
  private @Nullable String baselineFile;

  public ProprietyRule() {
    definePropertyDescriptor(CATALOGUE);
    definePropertyDescriptor(BASELINE);
  }

  /** Runs a check that is not one of the pack's, in a run without threads. */
  ProprietyRule(Rule check) {
    this();
    this.check = check;
  }

  @Override
  protected RuleTargetSelector buildTargetSelector() {
    return RuleTargetSelector.forRootOnly();
  }

  @Override
  public void initialize(LanguageProcessor processor) {
    run = null;
    try {
      check = check == null ? Rules.named(getName()) : check;
      Run.enrol(check, processor);
      catalogueFile = fileIn(CATALOGUE, Catalogue.PROPERTY);
      if (catalogueFile != null) {
        Run.of(processor).catalogue(catalogueFile);
      }
      baselineFile = fileIn(BASELINE, Baseline.PROPERTY);
      if (baselineFile != null) {
        Run.of(processor).baseline(baselineFile);
      }
    } catch (UserFileException | IllegalArgumentException e) {
      throw new ConfigurationFailure(e);
    }
  }

  @Override
  public void apply(Node target, RuleContext context) {
    ASTCompilationUnit root = (ASTCompilationUnit) target;
    if (run == null) {
      // Not kept by initialize(): PMD also calls that on the caller's rules, which outlive the run.
      run = Run.of(root.getAstInfo().getLanguageProcessor());
    }
    FileAnalysis file = FileAnalysis.of(root, run);
    Baseline baseline = run.baseline(baselineFile);
    Rule rule = Objects.requireNonNull(check);
    for (Finding finding : file.findings(rule, catalogueFile, baseline)) {
      report(finding, context);
    }
    file.finish(rule, root);
    file.throwInternalErrors();
  }

  @Override
  public @Nullable PropertyDescriptor<?> getPropertyDescriptor(String name) {
    return name.equals(DOLLAR.name()) ? DOLLAR : super.getPropertyDescriptor(name);
  }

  @Override
  public <T> T getProperty(PropertyDescriptor<T> property) {
    return property.equals(DOLLAR) ? property.defaultValue() : super.getProperty(property);
  }

  private static void report(Finding finding, RuleContext context) {
    // What Lombok generated has its lines from the class file, and no node.
    NodePosition position =
        finding.position() instanceof NodePosition exact
            ? exact
            : (NodePosition) finding.place().position();
    JavaNode node = position.node();
    String text = finding.message().replace("${", "${" + DOLLAR.name() + "}{");
    context.addViolationWithPosition(node, node.getAstInfo(), position.location(), "{0}", text);
  }

  private static PropertyDescriptor<String> fileProperty(
      String name, String meaning, String systemProperty) {
    return PropertyFactory.stringProperty(name)
        .desc(meaning + " If empty, the system property " + systemProperty + " names it.")
        .defaultValue("")
        .build();
  }

  private @Nullable String fileIn(PropertyDescriptor<String> property, String systemProperty) {
    String file = getProperty(property);
    if (file.isBlank()) {
      file = System.getProperty(systemProperty, "");
    }
    return file.isBlank() ? null : file.strip();
  }
}
