package dev.propriety.pmd.ast;

import dev.propriety.core.flow.Constant;
import dev.propriety.core.model.Program;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.MethodSyntax;
import dev.propriety.core.source.Stmt;
import dev.propriety.core.source.Syntax;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTArrayAccess;
import net.sourceforge.pmd.lang.java.ast.ASTArrayAllocation;
import net.sourceforge.pmd.lang.java.ast.ASTArrayDimExpr;
import net.sourceforge.pmd.lang.java.ast.ASTArrayInitializer;
import net.sourceforge.pmd.lang.java.ast.ASTArrayTypeDim;
import net.sourceforge.pmd.lang.java.ast.ASTAssignmentExpression;
import net.sourceforge.pmd.lang.java.ast.ASTCastExpression;
import net.sourceforge.pmd.lang.java.ast.ASTClassLiteral;
import net.sourceforge.pmd.lang.java.ast.ASTConditionalExpression;
import net.sourceforge.pmd.lang.java.ast.ASTConstructorCall;
import net.sourceforge.pmd.lang.java.ast.ASTEnumConstant;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTInfixExpression;
import net.sourceforge.pmd.lang.java.ast.ASTLambdaExpression;
import net.sourceforge.pmd.lang.java.ast.ASTLambdaParameter;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
import net.sourceforge.pmd.lang.java.ast.ASTNullLiteral;
import net.sourceforge.pmd.lang.java.ast.ASTSuperExpression;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchExpression;
import net.sourceforge.pmd.lang.java.ast.ASTThisExpression;
import net.sourceforge.pmd.lang.java.ast.ASTUnaryExpression;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.BinaryOp;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.JavaVisitorBase;
import net.sourceforge.pmd.lang.java.ast.UnaryOp;
import net.sourceforge.pmd.lang.java.types.JMethodSig;
import org.jspecify.annotations.Nullable;

/** Describes PMD's expressions, and hands its statements on. */
final class PmdSyntax extends JavaVisitorBase<@Nullable Void, Expr<JavaNode>>
    implements Syntax<JavaNode> {
  private final MemberUses members;
  private final ConstructorUses constructors;
  private final Choices choices;
  private final Statements statements;

  PmdSyntax(Program program) {
    MemberSearch search = new MemberSearch(program);
    members = new MemberUses(search);
    constructors = new ConstructorUses(search);
    choices = new Choices(program);
    statements = new Statements(search, choices);
  }

  ConstructorUses constructors() {
    return constructors;
  }

  @Override
  public Stmt<JavaNode> statement(JavaNode node) {
    return statements.describe(node);
  }

  @Override
  public Expr<JavaNode> expression(JavaNode node) {
    JavaNode inner = node;
    while (inner instanceof ASTExpression expression) {
      Object constant = Constants.valueOf(expression);
      if (constant != null) {
        return new Expr.Literal<>(Constant.of(constant));
      } else if (inner instanceof ASTCastExpression cast) {
        inner = cast.getOperand();
      } else if (inner instanceof ASTUnaryExpression unary
          && unary.getOperator() == UnaryOp.UNARY_PLUS) {
        inner = unary.getOperand();
      } else {
        break;
      }
    }
    return inner.acceptVisitor(this, null);
  }

  @Override
  public Expr<JavaNode> visitJavaNode(JavaNode unknown, @Nullable Void unused) {
    return new Expr.Opaque<>(unknown.children(ASTExpression.class).toList());
  }

  @Override
  public Expr<JavaNode> visit(ASTVariableAccess name, @Nullable Void unused) {
    return members.variable(name);
  }

  @Override
  public Expr<JavaNode> visit(ASTMethodCall call, @Nullable Void unused) {
    return members.call(call);
  }

  @Override
  public Expr<JavaNode> visit(ASTFieldAccess access, @Nullable Void unused) {
    return members.field(access);
  }

  @Override
  public Expr<JavaNode> visit(ASTThisExpression self, @Nullable Void unused) {
    return new Expr.Self<>(Scopes.selfType(self, self.getQualifier()));
  }

  @Override
  public Expr<JavaNode> visit(ASTSuperExpression self, @Nullable Void unused) {
    return new Expr.Self<>(Scopes.selfType(self, self.getQualifier()));
  }

  @Override
  public Expr<JavaNode> visit(ASTInfixExpression infix, @Nullable Void unused) {
    return infix.getOperator() == BinaryOp.INSTANCEOF
        ? choices.typeTest(infix)
        : Operators.binary(infix);
  }

  @Override
  public Expr<JavaNode> visit(ASTAssignmentExpression assignment, @Nullable Void unused) {
    return Operators.assignment(assignment);
  }

  @Override
  public Expr<JavaNode> visit(ASTUnaryExpression unary, @Nullable Void unused) {
    return Operators.unary(unary);
  }

  @Override
  public Expr<JavaNode> visit(ASTNullLiteral literal, @Nullable Void unused) {
    return new Expr.Literal<>(Constant.of(null));
  }

  @Override
  public Expr<JavaNode> visit(ASTClassLiteral literal, @Nullable Void unused) {
    return new Expr.Literal<>(Constant.ofClass(Erasure.of(literal.getTypeNode())));
  }

  @Override
  public Expr<JavaNode> visit(ASTConstructorCall creation, @Nullable Void unused) {
    return constructors.creation(creation);
  }

  @Override
  public Expr<JavaNode> visit(ASTExplicitConstructorInvocation call, @Nullable Void unused) {
    return constructors.delegation(call);
  }

  @Override
  public Expr<JavaNode> visit(ASTEnumConstant constant, @Nullable Void unused) {
    return constructors.enumConstant(constant);
  }

  @Override
  public Expr<JavaNode> visit(ASTArrayAccess element, @Nullable Void unused) {
    return new Expr.Element<>(
        NodePosition.of(element), element.getQualifier(), element.getIndexExpression());
  }

  @Override
  public Expr<JavaNode> visit(ASTArrayAllocation array, @Nullable Void unused) {
    return allocation(array);
  }

  @Override
  public Expr<JavaNode> visit(ASTArrayInitializer elements, @Nullable Void unused) {
    return filled(elements, elements);
  }

  @Override
  public Expr<JavaNode> visit(ASTConditionalExpression choice, @Nullable Void unused) {
    ASTExpression condition = choice.getCondition();
    return new Expr.Conditional<>(
        NodePosition.of(condition), condition, choice.getThenBranch(), choice.getElseBranch());
  }

  @Override
  public Expr<JavaNode> visit(ASTLambdaExpression lambda, @Nullable Void unused) {
    return lambda(lambda);
  }

  @Override
  public Expr<JavaNode> visit(ASTMethodReference reference, @Nullable Void unused) {
    return members.reference(reference);
  }

  @Override
  public Expr<JavaNode> visit(ASTSwitchExpression choice, @Nullable Void unused) {
    return new Expr.SwitchValue<>(choices.choice(choice));
  }

  private static Expr<JavaNode> allocation(ASTArrayAllocation array) {
    ASTArrayInitializer elements = array.getArrayInitializer();
    if (elements != null) {
      return filled(array, elements);
    }
    List<JavaNode> lengths = new ArrayList<>(1);
    for (ASTArrayTypeDim dimension : array.getTypeNode().getDimensions()) {
      if (dimension instanceof ASTArrayDimExpr sized) {
        lengths.add(sized.getLengthExpression());
      }
    }
    return new Expr.SizedArray<>(NodePosition.of(array), arrayType(array), lengths);
  }

  private static Expr<JavaNode> filled(ASTExpression array, ASTArrayInitializer elements) {
    return new Expr.FilledArray<>(
        NodePosition.of(array), arrayType(array), elements.children(ASTExpression.class).toList());
  }

  private static String arrayType(ASTExpression array) {
    String type = Erasure.of(array);
    return TypeNames.isArray(type) ? type : TypeNames.UNRESOLVED + "[]";
  }

  private static Expr<JavaNode> lambda(ASTLambdaExpression lambda) {
    List<ASTVariableId> parameters = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (ASTLambdaParameter parameter : lambda.getParameters()) {
      parameters.add(parameter.getVarId());
      types.add(Erasure.of(parameter.getVarId()));
    }
    ASTExpression expression = lambda.getExpressionBody();
    MethodSyntax<JavaNode> code =
        expression == null
            ? Statements.code(parameters, types, lambda.getBlockBody())
            : Statements.noCode(parameters, types, NodePosition.of(expression));
    JMethodSig function = Inference.functionOf(lambda);
    boolean returnsValue = function == null || !function.getReturnType().isVoid();
    return new Expr.Lambda<>(NodePosition.of(lambda), code, expression, returnsValue);
  }
}
