package dev.propriety.errorprone;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.propriety.core.Analysis;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports one rule's findings in each file. */
public abstract class RuleCheck extends BugChecker
    implements BugChecker.CompilationUnitTreeMatcher {
  /** Further names of the checks, by which one {@code -Xep} flag reaches a whole group. */
  static final String ALL_RULES = "Propriety";

  static final String BUG_RULES = "ProprietyBugs";
  static final String DESIGN_RULES = "ProprietyDesign";

  private static final long serialVersionUID = 1;

  private transient @Nullable Rule rule;

  RuleCheck() {}

  /** The rule's summary. An annotation could only hold a copy of it. */
  @Override
  public final String message() {
    return rule().summary();
  }

  @Override
  public final Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {

    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof JCClassDecl type && type.sym != null) {
        CompilerLog.of(state.context).moveTo(type.pos);
        try {
          check(type, state);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
          reportFault(type.sym.flatName().toString(), e, state);
        }
      }
    }
    return Description.NO_MATCH;
  }

  private void check(JCClassDecl type, VisitorState state) {
    Compilation compilation = Compilation.of(state);
    if (!compilation.runs(rule()) || isSilenced(type, state)) {
      return;
    }
    CheckedFile file = compilation.file(state);
    Analysis analysis = file.analysisOf(type);
    List<Finding> unsuppressed = new ArrayList<>();
    for (Finding finding : analysis.findings(rule())) {
      if (!isSilenced(file.pathTo(finding), state)) {
        unsuppressed.add(finding);
      }
    }
    List<Finding> findings = analysis.newAmong(unsuppressed, rule(), compilation.baseline());
    for (Finding finding : findings) {
      Description.Builder description =
          buildDescription(file.positionOf(finding).forDiagnostic()).setMessage(finding.message());
      SuggestedFix fix = fixFor(finding, findings, file, state);
      state.reportMatch((fix == null ? description : description.addFix(fix)).build());
    }
  }

  /** A fault in a fix must not lose its finding. */
  private @Nullable SuggestedFix fixFor(
      Finding finding, List<Finding> reported, CheckedFile file, VisitorState state) {
    try {
      return finding.fix() == null ? null : file.fixes().suggest(finding.fix(), reported);
    } catch (CompletionFailure e) {
      // With a class missing, no fix is sure.
      return null;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      reportFault(finding.type().name(), e, state);
      return null;
    }
  }

  private void reportFault(String type, Throwable cause, VisitorState state) {
    String place = " in " + type + " (" + canonicalName() + "): ";
    CompilerLog.of(state.context).internalError(Diagnostics.INTERNAL_ERROR + place + cause, cause);
  }

  /** Error Prone would apply the annotations on the way down, but findings are made at the top. */
  private boolean isSilenced(TreePath path, VisitorState state) {
    for (Tree tree : path) {
      if (isSilenced(tree, state)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSilenced(Tree tree, VisitorState state) {
    Symbol declared = ASTHelpers.getDeclaredSymbol(tree);
    return declared != null
        && !declared.getRawAttributes().isEmpty()
        && !state.errorProneOptions().isIgnoreSuppressionAnnotations()
        && isSuppressed(declared, state);
  }

  private Rule rule() {
    if (rule == null) {
      rule = Rules.named(canonicalName());
    }
    return rule;
  }
}
