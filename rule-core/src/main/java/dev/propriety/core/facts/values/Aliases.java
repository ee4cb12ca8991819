package dev.propriety.core.facts.values;

import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When two values stand for the same thing. */
public final class Aliases {
  private static final int MAX_DEPTH = 5;

  private Aliases() {}

  /** Whether they are one value, or the same fields and calls applied to one value. */
  public static boolean areSpelledAlike(
      @Nullable Value one, @Nullable Value other, Origins origins) {
    return alike(one, other, origins, MAX_DEPTH);
  }

  private static boolean alike(
      @Nullable Value one, @Nullable Value other, Origins origins, int depth) {
    if (one == null || other == null) {
      return one == other;
    }
    Value left = origins.single(one);
    Value right = origins.single(other);
    if (left instanceof Constant a && right instanceof Constant b) {
      return a.sameAs(b);
    }
    if (left == right || depth == 0 || !isSameStep(left, right)) {
      return left == right;
    }
    List<Value> leftOperands = ((Op) left).operands();
    List<Value> rightOperands = ((Op) right).operands();
    boolean same = leftOperands.size() == rightOperands.size();
    for (int i = 0; same && i < leftOperands.size(); i++) {
      same = alike(leftOperands.get(i), rightOperands.get(i), origins, depth - 1);
    }
    return same;
  }

  private static boolean isSameStep(Value left, Value right) {
    if (left instanceof FieldRead a && right instanceof FieldRead b) {
      return a.field().name().equals(b.field().name()) && a.type().equals(b.type());
    }
    if (left instanceof Call a && right instanceof Call b) {
      return a.method().equals(b.method());
    }
    return left instanceof ArrayRead && right instanceof ArrayRead;
  }

  /** What stands for a captured value in the lambda's body. */
  public static List<Value> insideLambda(Closure closure, Value captured) {
    Body lambda = closure.body();
    List<Value> inside = new ArrayList<>(1);
    for (Op op : lambda == null ? List.<Op>of() : withMerges(lambda)) {
      for (Value operand : op.operands()) {
        if (operand instanceof Captured variable
            && closure.operands().get(variable.index()) == captured
            && !inside.contains(variable)) {
          inside.add(variable);
        }
      }
    }
    return inside;
  }

  /** The body's operations, then the merges that they use. */
  public static List<Op> withMerges(Body body) {
    List<Op> ops = new ArrayList<>(body.ops());
    Set<Op> seen = new HashSet<>();
    for (int i = 0; i < ops.size(); i++) {
      for (Value operand : ops.get(i).operands()) {
        if (operand instanceof Merge merge && seen.add(merge)) {
          ops.add(merge);
        }
      }
    }
    return ops;
  }
}
