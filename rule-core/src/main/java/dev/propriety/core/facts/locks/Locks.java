package dev.propriety.core.facts.locks;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.TypeDecl;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/**
 * Whether an operation runs under a monitor or an explicit lock. Which lock it is, is not known.
 */
public final class Locks {
  private final Facts facts;
  private final Map<Nest, Boolean> usedByNest = new HashMap<>();

  private Locks(Facts facts) {
    this.facts = facts;
  }

  public static Locks of(Facts facts) {
    Locks known = facts.recall(Locks.class);
    return known != null ? known : facts.remember(new Locks(facts));
  }

  /** False if no code of the nest takes a lock. */
  public boolean mayBeTakenIn(Nest nest) {
    Boolean known = usedByNest.get(nest);
    if (known == null) {
      known = false;
      for (TypeDecl type : nest.types()) {
        known = known || areTakenIn(type);
      }
      usedByNest.put(nest, known);
    }
    return known;
  }

  private boolean areTakenIn(TypeDecl type) {
    for (Code code : facts.codes().in(type)) {
      if (code.method().has(Modifier.SYNCHRONIZED)) {
        return true;
      }
      for (Op op : code.body().ops()) {
        if (op.isInSynchronizedBlock()
            || (op instanceof Call call && facts.api().has(call.method(), MethodTrait.LOCKS))) {
          return true;
        }
      }
    }
    return false;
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
