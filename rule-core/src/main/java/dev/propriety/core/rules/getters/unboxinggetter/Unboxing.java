package dev.propriety.core.rules.getters.unboxinggetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A boxed field that a getter unboxes before it has tested or prepared anything.
 *
 * @param op the getter's read of the field, or its call of the helper that reads it
 */
record Unboxing(FieldDecl field, Op op) {
  private static final int MAX_HELPERS = 2;

  /** In the order in which the getter unboxes them. */
  static List<Unboxing> allIn(MethodDecl getter, Facts facts) {
    return allIn(getter, facts, MAX_HELPERS);
  }

  private static List<Unboxing> allIn(MethodDecl method, Facts facts, int helpersLeft) {
    List<Unboxing> found = new ArrayList<>(0);
    Body body = method.body();
    Block block = body == null ? null : body.entry();
    while (block != null && !isInTryWithCatch(block)) {
      for (Op op : block.ops()) {
        for (int i = 0; i < op.operands().size(); i++) {
          Value operand = op.operands().get(i);
          FieldDecl field = boxedFieldIn(operand, facts);
          if (field != null && unboxes(op, i, method)) {
            found.add(new Unboxing(field, (Op) operand));
          }
        }
        if (mayGuard(op, method, facts)) {
          MethodDecl helper =
              helpersLeft > 0 && facts.calls().isHelperCall(op, method)
                  ? facts.calls().targetOf((Call) op)
                  : null;
          if (helper != null && helper.isPrivate() && !helper.isStatic()) {
            for (Unboxing inside : allIn(helper, facts, helpersLeft - 1)) {
              found.add(new Unboxing(inside.field(), op));
            }
          }
          return found;
        }
      }
      List<Block> next = block.successors();
      block = next.size() == 1 && next.get(0).index() > block.index() ? next.get(0) : null;
    }
    return found;
  }

  private static boolean isInTryWithCatch(Block block) {
    for (Handler handler : block.handlers()) {
      if (!handler.types().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable FieldDecl boxedFieldIn(Value value, Facts facts) {
    String type = value.type();
    FieldDecl field =
        type != null
                && Boxes.primitiveOf(type) != null
                && facts.origins().isThis(Accessors.receiverOf(value))
            ? facts.accessors().fieldReadBy(value)
            : null;
    return field != null && field.type().equals(type) ? field : null;
  }

  /** Bodies show no unboxing, so it is told from what the operation needs. */
  private static boolean unboxes(Op op, int operand, MethodDecl method) {
    if (op instanceof Branch test) {
      Value other = test.operands().get(1 - operand);
      String type = other.type();
      return other instanceof Constant constant
          ? !constant.isNull()
          : !test.testsEquality() || (type != null && TypeNames.isPrimitive(type));
    }
    if (op instanceof Invocation call) {
      int index = call.receiver() == null ? operand : operand - 1;
      List<String> types = call.method().parameterTypes();
      return index < 0 || (index < types.size() && TypeNames.isPrimitive(types.get(index)));
    }
    if (op instanceof Computation step) {
      return step.operator() != Computation.Operator.CONCAT
          && step.operator() != Computation.Operator.INSTANCE_OF;
    }
    return op instanceof Switch
        || (op instanceof Return && TypeNames.isPrimitive(method.returnType()));
  }

  /** Whether the operation may fill the field, wait for it, or refuse the call. */
  private static boolean mayGuard(Op op, MethodDecl method, Facts facts) {
    if (!(op instanceof Invocation call)) {
      return op instanceof FieldWrite;
    }
    return !facts.api().has(call.method(), MethodTrait.LOGS)
        && !takesLock(call)
        && !(facts.calls().isHelperCall(op, method) && facts.accessors().fieldReadBy(op) != null);
  }

  /** What is released in a {@code finally} straight after it. */
  private static boolean takesLock(Invocation call) {
    List<Block> next = call.block().successors();
    return TypeNames.isJdk(call.method().owner())
        && next.size() == 1
        && next.get(0).handlers().size() > call.block().handlers().size();
  }
}
