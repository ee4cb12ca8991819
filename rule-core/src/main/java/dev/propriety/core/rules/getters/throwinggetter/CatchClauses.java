package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which {@code catch} clause holds an operation, and what can lead into it. */
final class CatchClauses {
  private CatchClauses() {}

  /** The innermost {@code catch} clause that holds the operation. */
  static @Nullable Caught around(Op op, Body body) {
    for (Block block = op.block(); block != null; block = body.dominators().parentOf(block)) {
      if (!block.ops().isEmpty()
          && block.ops().get(0) instanceof Caught caught
          && !caught.types().isEmpty()) {
        return caught;
      }
    }
    return null;
  }

  /** The calls in the clause's {@code try} block that may throw what it catches. */
  static List<Invocation> callsThatCanThrow(Caught caught, Body body, Facts facts) {
    List<Invocation> declaring = new ArrayList<>();
    List<Invocation> all = new ArrayList<>();
    for (Op op : body.ops()) {
      if (op instanceof Invocation call && isCoveredBy(caught, op)) {
        all.add(call);
        for (String type : caught.types()) {
          if (facts.calls().declares(call, type)) {
            declaring.add(call);
            break;
          }
        }
      }
    }
    return declaring.isEmpty() ? all : declaring;
  }

  private static boolean isCoveredBy(Caught caught, Op op) {
    for (Handler handler : op.block().handlers()) {
      if (handler.target() == caught.block()) {
        return true;
      }
    }
    return false;
  }
}
