package dev.propriety.errorprone.model;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.Stmt;
import dev.propriety.core.source.Syntax;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Describes javac's statements to the core. */
final class TreeStatements implements Syntax<Tree> {
  private final SourceFile file;
  private final Signatures signatures;
  private final TreeExpressions expressions;

  TreeStatements(SourceFile file, Signatures signatures, TreeExpressions expressions) {
    this.file = file;
    this.signatures = signatures;
    this.expressions = expressions;
  }

  @Override
  public Expr<Tree> expression(Tree node) {
    return expressions.describe(node);
  }

  @Override
  public Stmt<Tree> statement(Tree node) {
    Position position = file.at(node);
    if (node instanceof ExpressionStatementTree statement) {
      return new Stmt.Evaluate<>(position, statement.getExpression());
    } else if (node instanceof ReturnTree exit) {
      return new Stmt.ReturnValue<>(position, exit.getExpression());
    } else if (node instanceof JCVariableDecl variable) {
      return new Stmt.Declare<>(position, variable.sym, variable.init);
    } else if (node instanceof BlockTree block) {
      return new Stmt.Sequence<>(block.getStatements());
    } else if (node instanceof IfTree test) {
      return new Stmt.If<>(
          position, test.getCondition(), test.getThenStatement(), test.getElseStatement());
    } else if (node instanceof ThrowTree exit) {
      return new Stmt.ThrowValue<>(position, exit.getExpression());
    } else if (node instanceof ForLoopTree loop) {
      ExpressionTree condition = loop.getCondition();
      return new Stmt.Loop<>(
          condition == null ? position : file.at(condition),
          loop.getInitializer(),
          condition,
          loop.getUpdate(),
          loop.getStatement(),
          true);
    } else if (node instanceof EnhancedForLoopTree loop) {
      return new Stmt.ForEach<>(
          file.at(loop.getExpression()),
          ((JCVariableDecl) loop.getVariable()).sym,
          loop.getExpression(),
          typeOf(loop.getExpression()),
          loop.getStatement());
    } else if (node instanceof WhileLoopTree loop) {
      return plainLoop(loop.getCondition(), loop.getStatement(), true);
    } else if (node instanceof DoWhileLoopTree loop) {
      return plainLoop(loop.getCondition(), loop.getStatement(), false);
    } else if (node instanceof TryTree attempt) {
      return attempt(attempt);
    } else if (node instanceof SwitchTree choice) {
      return new Stmt.Select<>(
          expressions.patterns.choice(choice, choice.getExpression(), choice.getCases()));
    } else if (node instanceof BreakTree jump) {
      return new Stmt.Jump<>(position, true, Objects.toString(jump.getLabel(), null));
    } else if (node instanceof ContinueTree jump) {
      return new Stmt.Jump<>(position, false, Objects.toString(jump.getLabel(), null));
    } else if (node instanceof YieldTree exit) {
      return new Stmt.YieldValue<>(exit.getValue());
    } else if (node instanceof LabeledStatementTree labelled) {
      return new Stmt.Labelled<>(labelled.getLabel().toString(), labelled.getStatement());
    } else if (node instanceof SynchronizedTree locked) {
      return new Stmt.Locked<>(position, locked.getExpression(), locked.getBlock());
    } else if (node instanceof AssertTree assertion) {
      return new Stmt.Assert<>(position, assertion.getCondition(), assertion.getDetail());
    } else if (node instanceof ClassTree || node instanceof EmptyStatementTree) {
      return new Stmt.Sequence<>(List.of());
    }
    throw TreeExpressions.unknownSyntax(node);
  }

  private Stmt<Tree> plainLoop(ExpressionTree condition, Tree body, boolean testsFirst) {
    return new Stmt.Loop<>(file.at(condition), List.of(), condition, List.of(), body, testsFirst);
  }

  private Stmt<Tree> attempt(TryTree tree) {
    List<Stmt.Resource<Tree>> resources = new ArrayList<>(0);
    for (Tree resource : tree.getResources()) {
      resources.add(
          resource instanceof JCVariableDecl variable
              ? new Stmt.Resource<>(
                  variable.sym, signatures.typeName(variable.sym.type), variable.init)
              : new Stmt.Resource<>(null, typeOf(resource), resource));
    }
    List<Stmt.Catch<Tree>> catches = new ArrayList<>(2);
    for (CatchTree clause : tree.getCatches()) {
      JCVariableDecl parameter = (JCVariableDecl) clause.getParameter();
      catches.add(
          new Stmt.Catch<>(
              file.at(clause), parameter.sym, caughtTypes(parameter.vartype), clause.getBlock()));
    }
    return new Stmt.Try<>(
        file.at(tree),
        resources,
        tree.getBlock(),
        file.closingBraceOf(tree.getBlock()),
        catches,
        tree.getFinallyBlock());
  }

  private List<String> caughtTypes(Tree declared) {
    if (!(declared instanceof UnionTypeTree union)) {
      return List.of(typeOf(declared));
    }
    List<String> types = new ArrayList<>();
    for (Tree alternative : union.getTypeAlternatives()) {
      types.add(typeOf(alternative));
    }
    return types;
  }

  private String typeOf(Tree tree) {
    return signatures.typeName(((JCTree) tree).type);
  }
}
