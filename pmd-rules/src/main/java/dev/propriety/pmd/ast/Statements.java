package dev.propriety.pmd.ast;

import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.source.MethodSyntax;
import dev.propriety.core.source.Stmt;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTAssertStatement;
import net.sourceforge.pmd.lang.java.ast.ASTBlock;
import net.sourceforge.pmd.lang.java.ast.ASTBreakStatement;
import net.sourceforge.pmd.lang.java.ast.ASTCatchClause;
import net.sourceforge.pmd.lang.java.ast.ASTCatchParameter;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTContinueStatement;
import net.sourceforge.pmd.lang.java.ast.ASTDoStatement;
import net.sourceforge.pmd.lang.java.ast.ASTEmptyStatement;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTExpressionStatement;
import net.sourceforge.pmd.lang.java.ast.ASTFinallyClause;
import net.sourceforge.pmd.lang.java.ast.ASTForStatement;
import net.sourceforge.pmd.lang.java.ast.ASTForeachStatement;
import net.sourceforge.pmd.lang.java.ast.ASTIfStatement;
import net.sourceforge.pmd.lang.java.ast.ASTLabeledStatement;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTLocalClassStatement;
import net.sourceforge.pmd.lang.java.ast.ASTLocalVariableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTLoopStatement;
import net.sourceforge.pmd.lang.java.ast.ASTResource;
import net.sourceforge.pmd.lang.java.ast.ASTReturnStatement;
import net.sourceforge.pmd.lang.java.ast.ASTStatementExpressionList;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchStatement;
import net.sourceforge.pmd.lang.java.ast.ASTSynchronizedStatement;
import net.sourceforge.pmd.lang.java.ast.ASTThrowStatement;
import net.sourceforge.pmd.lang.java.ast.ASTTryStatement;
import net.sourceforge.pmd.lang.java.ast.ASTVariableDeclarator;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.ASTYieldStatement;
import net.sourceforge.pmd.lang.java.ast.JavaNode;

/** Describes PMD's statements. */
final class Statements {
  private final MemberSearch search;
  private final Choices choices;

  Statements(MemberSearch search, Choices choices) {
    this.search = search;
    this.choices = choices;
  }

  static MethodSyntax<JavaNode> code(List<?> parameters, List<String> types, ASTBlock block) {
    return new MethodSyntax<>(
        parameters,
        types,
        block.toList(),
        NodePosition.of(block),
        NodePosition.closingBrace(block));
  }

  static MethodSyntax<JavaNode> noCode(List<?> parameters, List<String> types, Position position) {
    return new MethodSyntax<>(parameters, types, List.of(), position, position);
  }

  Stmt<JavaNode> describe(JavaNode node) {
    Position position = NodePosition.of(node);
    if (node instanceof ASTExpressionStatement statement) {
      return new Stmt.Evaluate<>(position, statement.getExpr());
    } else if (node instanceof ASTReturnStatement exit) {
      return new Stmt.ReturnValue<>(position, exit.getExpr());
    } else if (node instanceof ASTBlock block) {
      return new Stmt.Sequence<>(block.toList());
    } else if (node instanceof ASTLocalVariableDeclaration) {
      return new Stmt.Sequence<>(node.children(ASTVariableDeclarator.class).toList());
    } else if (node instanceof ASTVariableDeclarator variable) {
      ASTVariableId name = variable.getVarId();
      return new Stmt.Declare<>(NodePosition.of(name), name, variable.getInitializer());
    } else if (node instanceof ASTIfStatement test) {
      return new Stmt.If<>(
          position, test.getCondition(), test.getThenBranch(), test.getElseBranch());
    } else if (node instanceof ASTThrowStatement exit) {
      return new Stmt.ThrowValue<>(position, exit.getExpr());
    } else if (node instanceof ASTForeachStatement loop) {
      ASTExpression source = loop.getIterableExpr();
      return new Stmt.ForEach<>(
          NodePosition.of(source), loop.getVarId(), source, search.typeOf(source), loop.getBody());
    } else if (node instanceof ASTLoopStatement loop) {
      return loop(loop);
    } else if (node instanceof ASTStatementExpressionList expressions) {
      return new Stmt.Sequence<>(expressions.toList());
    } else if (node instanceof ASTExpression || node instanceof ASTExplicitConstructorInvocation) {
      return new Stmt.Evaluate<>(position, node);
    } else if (node instanceof ASTTryStatement attempt) {
      return attempt(attempt);
    } else if (node instanceof ASTSwitchStatement choice) {
      return new Stmt.Select<>(choices.choice(choice));
    } else if (node instanceof ASTBreakStatement jump) {
      return new Stmt.Jump<>(position, /* isBreak= */ true, jump.getLabel());
    } else if (node instanceof ASTContinueStatement jump) {
      return new Stmt.Jump<>(position, /* isBreak= */ false, jump.getLabel());
    } else if (node instanceof ASTYieldStatement exit) {
      return new Stmt.YieldValue<>(exit.getExpr());
    } else if (node instanceof ASTLabeledStatement labelled) {
      return new Stmt.Labelled<>(labelled.getLabel(), labelled.getStatement());
    } else if (node instanceof ASTSynchronizedStatement locked) {
      return new Stmt.Locked<>(position, locked.getLockExpression(), locked.getBody());
    } else if (node instanceof ASTAssertStatement check) {
      return new Stmt.Assert<>(position, check.getCondition(), check.getDetailMessageNode());
    } else if (node instanceof ASTEmptyStatement || node instanceof ASTLocalClassStatement) {
      return new Stmt.Sequence<>(List.of());
    }
    throw new SkippedBodyException("it holds an unknown statement, " + node.getXPathNodeName());
  }

  private static Stmt<JavaNode> loop(ASTLoopStatement loop) {
    List<JavaNode> setUp = List.of();
    List<JavaNode> updates = List.of();
    if (loop instanceof ASTForStatement counted) {
      setUp = counted.getInit() == null ? setUp : List.of(counted.getInit());
      updates = counted.getUpdate() == null ? updates : List.of(counted.getUpdate());
    }
    ASTExpression condition = loop.getCondition();
    return new Stmt.Loop<>(
        NodePosition.of(condition == null ? loop : condition),
        setUp,
        condition,
        updates,
        loop.getBody(),
        !(loop instanceof ASTDoStatement));
  }

  private static Stmt<JavaNode> attempt(ASTTryStatement attempt) {
    List<Stmt.Resource<JavaNode>> resources = new ArrayList<>(0);
    for (ASTResource resource : ASTList.orEmpty(attempt.getResources())) {
      ASTLocalVariableDeclaration declaration = resource.asLocalVariableDeclaration();
      ASTVariableId name = declaration == null ? null : declaration.iterator().next();
      ASTExpression value = resource.getInitializer();
      resources.add(new Stmt.Resource<>(name, Erasure.of(name == null ? value : name), value));
    }
    List<Stmt.Catch<JavaNode>> catches = new ArrayList<>();
    for (ASTCatchClause clause : attempt.getCatchClauses()) {
      ASTCatchParameter parameter = clause.getParameter();
      List<String> types = new ArrayList<>(1);
      for (ASTClassType type : parameter.getAllExceptionTypes()) {
        types.add(Erasure.of(type));
      }
      catches.add(
          new Stmt.Catch<>(NodePosition.of(clause), parameter.getVarId(), types, clause.getBody()));
    }
    ASTFinallyClause finalizer = attempt.getFinallyClause();
    return new Stmt.Try<>(
        NodePosition.of(attempt),
        resources,
        attempt.getBody(),
        NodePosition.closingBrace(attempt.getBody()),
        catches,
        finalizer == null ? null : finalizer.getBody());
  }
}
