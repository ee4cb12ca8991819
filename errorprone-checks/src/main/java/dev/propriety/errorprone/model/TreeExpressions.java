package dev.propriety.errorprone.model;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SimpleTreeVisitor;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.propriety.core.flow.Branch.Comparison;
import dev.propriety.core.flow.Computation.Operator;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.MethodSyntax;
import dev.propriety.core.source.Pattern;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Describes javac's expressions to the core. Each visit also gets its node as a {@link JCTree}. */
final class TreeExpressions extends SimpleTreeVisitor<Expr<Tree>, JCTree> {
  final TreePatterns patterns;
  private final SourceFile file;
  private final Signatures signatures;
  private final TreeMembers members;

  TreeExpressions(SourceFile file, Signatures signatures, TreeMembers members) {
    this.file = file;
    this.signatures = signatures;
    this.members = members;
    patterns = new TreePatterns(file, signatures);
  }

  static List<Symbol> symbolsOf(List<? extends VariableTree> variables) {
    List<Symbol> symbols = new ArrayList<>(4);
    for (VariableTree variable : variables) {
      symbols.add(((JCVariableDecl) variable).sym);
    }
    return symbols;
  }

  static SkippedBodyException unknownSyntax(Tree tree) {
    return new SkippedBodyException("it uses syntax that is not understood, " + tree.getKind());
  }

  Expr<Tree> describe(Tree node) {
    JCTree tree = (JCTree) node;
    while (true) {
      if (tree.type == null) {
        throw new SkippedBodyException("the compiler has not attributed it");
      } else if (tree.type.constValue() != null) {
        return new Expr.Literal<>(Constant.of(tree.type.constValue()));
      } else if (tree instanceof JCParens parentheses) {
        tree = parentheses.expr;
      } else if (tree instanceof JCTypeCast cast) {
        tree = cast.expr;
      } else {
        return tree.accept(this, tree);
      }
    }
  }

  @Override
  protected Expr<Tree> defaultAction(Tree unknown, JCTree tree) {
    throw unknownSyntax(unknown);
  }

  @Override
  public Expr<Tree> visitIdentifier(IdentifierTree name, JCTree tree) {
    return members.variable(tree);
  }

  @Override
  public Expr<Tree> visitMemberSelect(MemberSelectTree selection, JCTree tree) {
    return members.variable(tree);
  }

  @Override
  public Expr<Tree> visitMethodInvocation(MethodInvocationTree call, JCTree tree) {
    return members.call((JCMethodInvocation) call);
  }

  @Override
  public Expr<Tree> visitNewClass(NewClassTree creation, JCTree tree) {
    return members.creation((JCNewClass) creation);
  }

  @Override
  public Expr<Tree> visitMemberReference(MemberReferenceTree reference, JCTree tree) {
    return members.reference((JCMemberReference) reference);
  }

  @Override
  public Expr<Tree> visitLiteral(LiteralTree literal, JCTree tree) {
    return new Expr.Literal<>(Constant.of(literal.getValue()));
  }

  @Override
  public Expr<Tree> visitBinary(BinaryTree binary, JCTree tree) {
    return binary(binary);
  }

  @Override
  public Expr<Tree> visitUnary(UnaryTree unary, JCTree tree) {
    return unary(unary);
  }

  @Override
  public Expr<Tree> visitAssignment(AssignmentTree assignment, JCTree tree) {
    return new Expr.Assign<>(
        file.startOf(tree), assignment.getVariable(), assignment.getExpression());
  }

  @Override
  public Expr<Tree> visitCompoundAssignment(CompoundAssignmentTree update, JCTree tree) {
    return new Expr.Update<>(
        file.startOf(tree), update.getVariable(), operator(tree), update.getExpression(), false);
  }

  @Override
  public Expr<Tree> visitArrayAccess(ArrayAccessTree element, JCTree tree) {
    return new Expr.Element<>(file.at(tree), element.getExpression(), element.getIndex());
  }

  @Override
  public Expr<Tree> visitConditionalExpression(ConditionalExpressionTree choice, JCTree tree) {
    Tree condition = choice.getCondition();
    return new Expr.Conditional<>(
        file.at(condition), condition, choice.getTrueExpression(), choice.getFalseExpression());
  }

  @Override
  public Expr<Tree> visitNewArray(NewArrayTree array, JCTree tree) {
    String type = signatures.typeName(tree.type);
    return array.getInitializers() == null
        ? new Expr.SizedArray<>(file.at(tree), type, array.getDimensions())
        : new Expr.FilledArray<>(file.at(tree), type, array.getInitializers());
  }

  @Override
  public Expr<Tree> visitInstanceOf(InstanceOfTree test, JCTree tree) {
    Pattern pattern = test.getPattern() == null ? null : patterns.pattern(test.getPattern());
    return new Expr.TypeTest<>(file.at(tree), test.getExpression(), pattern);
  }

  @Override
  public Expr<Tree> visitLambdaExpression(LambdaExpressionTree lambda, JCTree tree) {
    return lambda((JCLambda) lambda);
  }

  @Override
  public Expr<Tree> visitSwitchExpression(SwitchExpressionTree choice, JCTree tree) {
    return new Expr.SwitchValue<>(patterns.choice(tree, choice.getExpression(), choice.getCases()));
  }

  private Expr<Tree> binary(BinaryTree tree) {
    Position position = file.at(tree);
    Tree left = tree.getLeftOperand();
    Tree right = tree.getRightOperand();
    Tree.Kind kind = tree.getKind();
    if (kind == Tree.Kind.CONDITIONAL_AND || kind == Tree.Kind.CONDITIONAL_OR) {
      return new Expr.Logical<>(position, kind == Tree.Kind.CONDITIONAL_AND, left, right);
    }
    Comparison comparison =
        switch (kind) {
          case EQUAL_TO -> Comparison.EQUAL;
          case NOT_EQUAL_TO -> Comparison.NOT_EQUAL;
          case LESS_THAN -> Comparison.LESS;
          case LESS_THAN_EQUAL -> Comparison.LESS_OR_EQUAL;
          case GREATER_THAN -> Comparison.GREATER;
          case GREATER_THAN_EQUAL -> Comparison.GREATER_OR_EQUAL;
          default -> null;
        };
    return comparison == null
        ? new Expr.Operation<>(position, operator((JCTree) tree), left, right)
        : new Expr.Compare<>(position, comparison, left, right);
  }

  private Operator operator(JCTree tree) {
    return switch (tree.getKind()) {
      case PLUS, PLUS_ASSIGNMENT ->
          signatures.types.unboxedTypeOrType(tree.type).isPrimitive()
              ? Operator.ADD
              : Operator.CONCAT;
      case PREFIX_INCREMENT, POSTFIX_INCREMENT -> Operator.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Operator.SUBTRACT;
      default -> Operator.OTHER;
    };
  }

  private Expr<Tree> unary(UnaryTree tree) {
    Tree operand = tree.getExpression();
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> new Expr.Not<>(file.at(tree), operand);
      case PREFIX_INCREMENT, PREFIX_DECREMENT ->
          new Expr.Update<>(file.startOf(tree), operand, operator((JCTree) tree), null, false);
      case POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          new Expr.Update<>(file.startOf(tree), operand, operator((JCTree) tree), null, true);
      case UNARY_MINUS, BITWISE_COMPLEMENT ->
          new Expr.Operation<>(file.at(tree), Operator.OTHER, operand, null);
      // Unary plus, or a null check that javac added.
      default -> describe(operand);
    };
  }

  private Expr<Tree> lambda(JCLambda tree) {
    List<Symbol> parameters = symbolsOf(tree.getParameters());
    List<String> types = new ArrayList<>(parameters.size());
    for (Symbol parameter : parameters) {
      types.add(signatures.typeName(parameter.type));
    }
    Tree body = tree.getBody();
    if (body instanceof BlockTree block) {
      MethodSyntax<Tree> code =
          new MethodSyntax<>(
              parameters, types, block.getStatements(), file.at(block), file.closingBraceOf(block));
      return new Expr.Lambda<>(file.at(tree), code, null, false);
    }
    Position position = file.startOf(body);
    Type result = tree.getDescriptorType(signatures.types).getReturnType();
    MethodSyntax<Tree> code = new MethodSyntax<>(parameters, types, List.of(), position, position);
    return new Expr.Lambda<>(file.at(tree), code, body, result.getKind() != TypeKind.VOID);
  }
}
