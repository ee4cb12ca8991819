package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Common questions about the paths through one body. */
public final class Paths {
  private Paths() {}

  /** Whether {@code later} can run after {@code earlier}. */
  public static boolean canFollow(Op earlier, Op later) {
    return new Between(Set.of(later), null).existsAfter(earlier);
  }

  /** Whether one of the goals can run after the start, on a path that does not pass the barrier. */
  public static boolean leadsTo(Op start, Set<? extends Op> goals, @Nullable Op barrier) {
    return !goals.isEmpty() && new Between(goals, barrier).existsAfter(start);
  }

  public static boolean leadsTo(Block start, Set<? extends Op> goals, @Nullable Op barrier) {
    return !goals.isEmpty() && new Between(goals, barrier).existsFrom(start);
  }

  /** Whether one run of the body can pass both, in either order. */
  public static boolean shareAPath(Op one, Op other) {
    return one.block() == other.block() || canFollow(one, other) || canFollow(other, one);
  }

  /** The values that the body returns, in source order. */
  public static List<Value> returnedValues(Body body) {
    List<Value> values = new ArrayList<>(1);
    for (Block block : body.blocks()) {
      Value value = block.last() instanceof Return exit ? exit.value() : null;
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  private static final class Between extends PathSearch {
    private final Set<? extends Op> goals;
    private final @Nullable Op barrier;

    Between(Set<? extends Op> goals, @Nullable Op barrier) {
      this.goals = goals;
      this.barrier = barrier;
    }

    @Override
    protected boolean isGoal(Op op) {
      return goals.contains(op);
    }

    @Override
    protected boolean stopsAt(Op op) {
      return op == barrier;
    }
  }
}
