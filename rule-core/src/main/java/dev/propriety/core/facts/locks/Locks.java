package dev.propriety.core.facts.locks;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import java.lang.reflect.Modifier;

/**
 * Whether an operation runs under a monitor or an explicit lock. Which lock it is, is not known.
 */
public final class Locks {
  private final Facts facts;

  private Locks(Facts facts) {
    this.facts = facts;
  }

  public static Locks of(Facts facts) {
    return new Locks(facts);
  }

  /** Whether the operation's own body has taken a lock. */
  public boolean areTakenAround(Op op, Code code) {
    return op.isInSynchronizedBlock()
        || (!code.isDeferred() && code.method().has(Modifier.SYNCHRONIZED))
        || followsExplicitLock(op, code.body());
  }

  /**
   * As {@link #areTakenAround}, or else at each call of its private method or use of its lambda.
   */
  public Answer areHeldAt(Site<?> site) {
    if (areTakenAround(site.op(), site.code())) {
      return Answer.YES;
    }
    CallerWalk<Code> walk = facts.callerWalk();
    if (!climbs(site.code(), walk)) {
      return Answer.NO;
    }
    boolean taken = false;
    for (CallerWalk.Caller<Code> caller : walk) {
      // No other thread knows an object that is still being built.
      boolean building = !caller.defers() && JavaMethods.buildsObject(caller.code().method());
      if (areTakenAround(caller.op(), caller.code())) {
        taken = true;
      } else if (!building && !climbs(caller.code(), walk)) {
        return Answer.NO;
      }
    }
    return walk.isComplete() ? Answer.of(taken) : Answer.UNKNOWN;
  }

  /** False if callers outside the nest can run the code. */
  private static boolean climbs(Code code, CallerWalk<Code> walk) {
    boolean closed = code.isDeferred() || code.method().isPrivate();
    if (closed) {
      walk.climb(code, code);
    }
    return closed;
  }

  private boolean followsExplicitLock(Op op, Body body) {
    int held = 0;
    for (Op earlier : body.ops().subList(0, op.order())) {
      if (earlier instanceof Call call) {
        if (facts.api().has(call.method(), MethodTrait.LOCKS)
            && body.dominators().dominates(call, op)) {
          held++;
        } else if (facts.api().has(call.method(), MethodTrait.UNLOCKS)
            && body.dominators().dominates(call, op)) {
          held--;
        }
      }
    }
    return held > 0;
  }
}
