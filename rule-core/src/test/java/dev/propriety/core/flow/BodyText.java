package dev.propriety.core.flow;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Writes a body as text that a test can compare. {@code %3} is the fourth operation's value. */
public final class BodyText {
  private BodyText() {}

  /** The operations in order, without the blocks that they lie in. */
  public static List<String> of(Body body) {
    return body.ops().stream().map(BodyText::describe).toList();
  }

  public static String describe(Op op) {
    String operands = "(" + names(op.operands(), new ArrayList<>()) + ")";
    if (op instanceof FieldRead read) {
      return "read " + read.field().name() + operands;
    } else if (op instanceof FieldWrite write) {
      return (write.isInitialiser() ? "initialise " : "write ") + write.field().name() + operands;
    } else if (op instanceof Call call) {
      return (call.isViaSuper() ? "super " : "call ") + call.method().name() + operands;
    } else if (op instanceof New created) {
      return "new " + TypeNames.simpleName(created.type()) + operands;
    } else if (op instanceof Computation computation) {
      return computation.operator() + operands;
    } else if (op instanceof Branch branch) {
      return "if " + branch.comparison() + operands;
    } else if (op instanceof Switch choice) {
      return "switch " + choice.selectorType() + operands + " cases " + choice.cases().size();
    } else if (op instanceof Caught caught) {
      return "caught " + caught.types();
    } else if (op instanceof Closure closure) {
      return closure.body() == null
          ? "reference " + closure.target() + operands
          : "lambda" + operands + " " + of(closure.body());
    }
    return op.getClass().getSimpleName() + operands;
  }

  private static String names(List<Value> values, List<Merge> open) {
    return values.stream().map(value -> name(value, open)).collect(joining(", "));
  }

  private static String name(Value value, List<Merge> open) {
    if (value instanceof Merge merge) {
      if (open.contains(merge)) {
        return "...";
      }
      open.add(merge);
      return "merge(" + names(merge.operands(), open) + ")";
    } else if (value instanceof Op op) {
      return "%" + op.order();
    } else if (value instanceof This self) {
      return TypeNames.simpleName(self.type()) + ".this";
    } else if (value instanceof Parameter parameter) {
      return "p" + parameter.index();
    } else if (value instanceof Captured captured) {
      return "c" + captured.index();
    }
    return value instanceof Constant constant ? String.valueOf(constant.value()) : "?";
  }
}
