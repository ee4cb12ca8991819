package dev.propriety.pmd.ast;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.source.Choice;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.Pattern;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTGuard;
import net.sourceforge.pmd.lang.java.ast.ASTInfixExpression;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTNullLiteral;
import net.sourceforge.pmd.lang.java.ast.ASTPattern;
import net.sourceforge.pmd.lang.java.ast.ASTPatternExpression;
import net.sourceforge.pmd.lang.java.ast.ASTRecordPattern;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchArrowBranch;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchBranch;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchExpression;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchLabel;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchLike;
import net.sourceforge.pmd.lang.java.ast.ASTTypePattern;
import net.sourceforge.pmd.lang.java.ast.JavaNode;

/** Describes switches and patterns. */
final class Choices {
  private final Program program;

  Choices(Program program) {
    this.program = program;
  }

  Choice<JavaNode> choice(ASTSwitchLike node) {
    List<Choice.Case<JavaNode>> cases = new ArrayList<>();
    boolean matchesPatterns = false;
    for (ASTSwitchBranch branch : node) {
      cases.add(describe(branch));
      JavaNode first = branch.getLabel().getFirstChild();
      matchesPatterns |= first instanceof ASTPattern || first instanceof ASTNullLiteral;
    }
    ASTExpression selector = node.getTestedExpression();
    return new Choice<>(
        NodePosition.of(node),
        selector,
        Erasure.of(selector),
        cases,
        matchesPatterns || node instanceof ASTSwitchExpression);
  }

  Expr<JavaNode> typeTest(ASTInfixExpression test) {
    Pattern pattern =
        test.getRightOperand() instanceof ASTPatternExpression written
            ? pattern(written.getPattern())
            : null;
    return new Expr.TypeTest<>(NodePosition.of(test), test.getLeftOperand(), pattern);
  }

  private Choice.Case<JavaNode> describe(ASTSwitchBranch branch) {
    ASTSwitchLabel label = branch.getLabel();
    JavaNode guard = label.getLastChild() instanceof ASTGuard when ? when.getGuard() : null;
    int labels = label.getNumChildren() - (guard == null ? 0 : 1);
    Pattern pattern =
        labels == 1 && label.getFirstChild() instanceof ASTPattern only ? pattern(only) : null;
    boolean arrow = branch instanceof ASTSwitchArrowBranch;
    JavaNode expression = arrow && branch.getLastChild() instanceof ASTExpression e ? e : null;
    List<JavaNode> statements = new ArrayList<>();
    for (int i = 1; expression == null && i < branch.getNumChildren(); i++) {
      statements.add(branch.getChild(i));
    }
    return new Choice.Case<>(
        labels, label.isDefault(), pattern, guard, arrow, statements, expression);
  }

  private Pattern pattern(ASTPattern node) {
    if (node instanceof ASTRecordPattern record) {
      return new Pattern(null, components(record));
    }
    return new Pattern(node instanceof ASTTypePattern typed ? typed.getVarId() : null, List.of());
  }

  private List<Pattern.Component> components(ASTRecordPattern record) {
    String type = Erasure.of(record.getTypeNode());
    List<MethodRef> accessors = accessorsOf(type);
    List<Pattern.Component> components = new ArrayList<>();
    for (ASTPattern part : ASTList.orEmpty(record.getComponentPatterns())) {
      int index = components.size();
      MethodRef accessor =
          index < accessors.size()
              ? accessors.get(index)
              : MemberUses.unresolved(TypeNames.UNRESOLVED, 0);
      components.add(new Pattern.Component(accessor, isTested(part, accessor), pattern(part)));
    }
    return components;
  }

  /** PMD's own list of components lacks those whose accessor is written out. */
  private List<MethodRef> accessorsOf(String record) {
    TypeDecl type = program.type(record);
    List<MethodRef> accessors = new ArrayList<>();
    for (FieldDecl field : type == null ? List.<FieldDecl>of() : type.fields()) {
      if (!field.isStatic()) {
        accessors.add(new MethodRef(record, field.name(), List.of(), field.type()));
      }
    }
    return accessors;
  }

  private boolean isTested(ASTPattern part, MethodRef accessor) {
    if (part instanceof ASTTypePattern typed) {
      return !typed.getVarId().isTypeInferred()
          && !program.isSubtype(accessor.returnType(), Erasure.of(typed.getVarId()));
    }
    return part instanceof ASTRecordPattern;
  }
}
