package dev.propriety.pmd;

import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.catalogue.CatalogueException;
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
      PropertyFactory.stringProperty("catalogue")
          .desc(
              "A file with more facts about libraries. If empty, the system property "
                  + Catalogue.PROPERTY
                  + " names it.")
          .defaultValue("")
          .build();

  /** PMD expands variables in a finished message and has no escape; this one yields a dollar. */
  private static final PropertyDescriptor<String> DOLLAR =
      PropertyFactory.stringProperty("dollar").desc("A dollar sign").defaultValue("$").build();

  private @Nullable Rule check;
  private @Nullable Run run;

  public ProprietyRule() {
    definePropertyDescriptor(CATALOGUE);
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
      String file = catalogueFile();
      if (file != null) {
        Run.of(processor).catalogue(file);
      }
    } catch (CatalogueException | IllegalArgumentException e) {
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
    for (Finding finding : file.findings(Objects.requireNonNull(check), catalogueFile())) {
      report(finding, context);
    }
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

  private @Nullable String catalogueFile() {
    String file = getProperty(CATALOGUE);
    if (file.isBlank()) {
      file = System.getProperty(Catalogue.PROPERTY, "");
    }
    return file.isBlank() ? null : file.strip();
  }
}
