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
import net.sourceforge.pmd.lang.java.ast.UnaryOp;
import net.sourceforge.pmd.lang.java.types.JMethodSig;

/** Describes PMD's expressions, and hands its statements on. */
final class PmdSyntax implements Syntax<JavaNode> {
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
    return describe(inner);
  }

  private Expr<JavaNode> describe(JavaNode node) {
    if (node instanceof ASTVariableAccess name) {
      return members.variable(name);
    } else if (node instanceof ASTMethodCall call) {
      return members.call(call);
    } else if (node instanceof ASTFieldAccess access) {
      return members.field(access);
    } else if (node instanceof ASTThisExpression self) {
      return new Expr.Self<>(Scopes.selfType(self, self.getQualifier()));
    } else if (node instanceof ASTSuperExpression self) {
      return new Expr.Self<>(Scopes.selfType(self, self.getQualifier()));
    } else if (node instanceof ASTInfixExpression infix) {
      return infix.getOperator() == BinaryOp.INSTANCEOF
          ? choices.typeTest(infix)
          : Operators.binary(infix);
    } else if (node instanceof ASTAssignmentExpression assignment) {
      return Operators.assignment(assignment);
    } else if (node instanceof ASTUnaryExpression unary) {
      return Operators.unary(unary);
    } else if (node instanceof ASTNullLiteral) {
      return new Expr.Literal<>(Constant.of(null));
    } else if (node instanceof ASTClassLiteral literal) {
      return new Expr.Literal<>(Constant.ofClass(Erasure.of(literal.getTypeNode())));
    } else if (node instanceof ASTConstructorCall creation) {
      return constructors.creation(creation);
    } else if (node instanceof ASTExplicitConstructorInvocation call) {
      return constructors.delegation(call);
    } else if (node instanceof ASTEnumConstant constant) {
      return constructors.enumConstant(constant);
    } else if (node instanceof ASTArrayAccess element) {
      return new Expr.Element<>(
          NodePosition.of(element), element.getQualifier(), element.getIndexExpression());
    } else if (node instanceof ASTArrayAllocation array) {
      return allocation(array);
    } else if (node instanceof ASTArrayInitializer elements) {
      return filled(elements, elements);
    } else if (node instanceof ASTConditionalExpression choice) {
      ASTExpression condition = choice.getCondition();
      return new Expr.Conditional<>(
          NodePosition.of(condition), condition, choice.getThenBranch(), choice.getElseBranch());
    } else if (node instanceof ASTLambdaExpression lambda) {
      return lambda(lambda);
    } else if (node instanceof ASTMethodReference reference) {
      return members.reference(reference);
    } else if (node instanceof ASTSwitchExpression choice) {
      return new Expr.SwitchValue<>(choices.choice(choice));
    }
    return new Expr.Opaque<>(node.children(ASTExpression.class).toList());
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
