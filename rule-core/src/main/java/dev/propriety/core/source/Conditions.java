package dev.propriety.core.source;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lowers boolean expressions and patterns to branches. */
final class Conditions<N> {
  private final Frame<N> frame;

  Conditions(Frame<N> frame) {
    this.frame = frame;
  }

  void branch(N condition, Block ifTrue, Block ifFalse) {
    branchDescribed(frame.syntax.expression(condition), ifTrue, ifFalse);
  }

  /** A condition used as a value: a merge of 1 and 0. */
  Value asValue(Expr<N> condition) {
    BodyBuilder builder = frame.builder;
    Block holds = new Block();
    Block fails = new Block();
    Block end = new Block();
    int result = frame.locals.temporary();
    branchDescribed(condition, holds, fails);
    builder.start(holds);
    builder.store(result, Constant.of(1));
    builder.jump(end);
    builder.start(fails);
    builder.store(result, Constant.of(0));
    builder.start(end);
    return builder.load(result);
  }

  /** The value of {@code a ? b : c ? d : e}. */
  Value choose(Expr.Conditional<N> first) {
    BodyBuilder builder = frame.builder;
    Block end = new Block();
    int result = frame.locals.temporary();
    Expr<N> rest = first;
    while (rest instanceof Expr.Conditional<N> conditional) {
      Block otherwise = enterFirstArm(conditional);
      builder.store(result, frame.expressions.lower(conditional.ifTrue()));
      builder.jump(end);
      builder.start(otherwise);
      rest = frame.syntax.expression(conditional.ifFalse());
    }
    builder.store(result, frame.expressions.lowerDescribed(rest));
    builder.start(end);
    return builder.load(result);
  }

  void branchOn(Position position, Value flag, Block ifTrue, Block ifFalse) {
    frame.add(
        new Branch(position, Branch.Comparison.NOT_EQUAL, flag, Constant.of(0), ifTrue, ifFalse));
  }

  /** Binds a pattern whose own type test has passed, and goes on if its parts match. */
  void match(Position position, Pattern pattern, Value value, Block failed) {
    frame.limits.enter();
    Object binding = pattern.binding();
    if (binding != null) {
      frame.locals.define(binding, value);
    }
    for (Pattern.Component component : pattern.components()) {
      Value part = frame.add(new Call(position, component.accessor(), value, List.of(), false));
      if (component.tested()) {
        testType(position, part, failed);
      }
      match(position, component.pattern(), part, failed);
    }
    frame.limits.leave();
  }

  private void branchDescribed(Expr<N> condition, Block ifTrue, Block ifFalse) {
    frame.limits.enter();
    if (condition instanceof Expr.Compare<N> compare) {
      Value left = frame.expressions.lower(compare.left());
      Value right = frame.expressions.lower(compare.right());
      frame.add(new Branch(compare.position(), compare.comparison(), left, right, ifTrue, ifFalse));
    } else if (condition instanceof Expr.Logical<N> logical) {
      shortCircuit(logical, ifTrue, ifFalse);
    } else if (condition instanceof Expr.Not<N> not) {
      branch(not.operand(), /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    } else if (condition instanceof Expr.Literal<N> literal) {
      frame.builder.jump(literal.value().isNumber(0) ? ifFalse : ifTrue);
    } else if (condition instanceof Expr.Conditional<N> conditional) {
      Block otherwise = enterFirstArm(conditional);
      branch(conditional.ifTrue(), ifTrue, ifFalse);
      frame.builder.start(otherwise);
      branch(conditional.ifFalse(), ifTrue, ifFalse);
    } else if (condition instanceof Expr.TypeTest<N> test && test.pattern() != null) {
      Value operand = frame.expressions.lower(test.operand());
      testType(test.position(), operand, ifFalse);
      match(test.position(), test.pattern(), operand, ifFalse);
      frame.builder.jump(ifTrue);
    } else {
      Value flag = frame.expressions.lowerDescribed(condition);
      branchOn(frame.here(), flag, ifTrue, ifFalse);
    }
    frame.limits.leave();
  }

  /** Gives the block of the second arm. */
  private Block enterFirstArm(Expr.Conditional<N> conditional) {
    Block then = new Block();
    Block otherwise = new Block();
    frame.mayStartAt(conditional.position());
    branch(conditional.condition(), then, otherwise);
    frame.builder.start(then);
    return otherwise;
  }

  /** A run of one operator leans to the left, and is walked without recursion. */
  private void shortCircuit(Expr.Logical<N> last, Block ifTrue, Block ifFalse) {
    Deque<N> later = new ArrayDeque<>();
    Expr<N> operand = last;
    while (operand instanceof Expr.Logical<N> logical && logical.isAnd() == last.isAnd()) {
      later.push(logical.right());
      operand = frame.syntax.expression(logical.left());
    }
    while (!later.isEmpty()) {
      Block next = new Block();
      branchDescribed(operand, last.isAnd() ? next : ifTrue, last.isAnd() ? ifFalse : next);
      frame.builder.start(next);
      operand = frame.syntax.expression(later.pop());
    }
    branchDescribed(operand, ifTrue, ifFalse);
  }

  private void testType(Position position, Value value, Block failed) {
    Block passed = new Block();
    Value test = frame.add(new Computation(position, Computation.Operator.INSTANCE_OF, value));
    branchOn(position, test, passed, failed);
    frame.builder.start(passed);
  }
}
