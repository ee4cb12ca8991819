package dev.propriety.core.facts.calls;

import dev.propriety.core.facts.base.Walk;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The walk into callees. It yields its start, then each call that it is told to {@link #enter},
 * nearest first. It never enters the JDK, for which the catalogue speaks.
 */
public final class CalleeWalk extends Walk<CallPath> {
  /** How often a method is visited. */
  public enum Once {
    PER_METHOD,
    /** For a question that depends on the arguments. */
    PER_CALL,
    /** For one that depends on the arguments of earlier calls too. */
    PER_PATH
  }

  private static final int MAX_DEPTH = 6;
  static final int MAX_VISITS = 100;

  private final Calls calls;
  private final int maxDepth;
  private final Deque<Entry> pending = new ArrayDeque<>(4);
  private final Set<Object> entered = new HashSet<>();
  private @Nullable CallPath start;
  private int visitsLeft;

  public CalleeWalk(Calls calls, CallPath start) {
    this(calls, start, MAX_DEPTH, MAX_VISITS);
  }

  public CalleeWalk(Calls calls, CallPath start, int maxDepth, int maxVisits) {
    this.calls = calls;
    this.start = start;
    this.maxDepth = maxDepth;
    this.visitsLeft = maxVisits;
    entered.add(start.method());
  }

  /** Goes on into what the call, at the end of that path, runs. */
  public void enter(CallPath from, Invocation call, Once once) {
    if (!Calls.leavesJdk(call)) {
      return;
    }
    MethodDecl callee = calls.targetOf(call, from);
    if (callee == null || callee.has(Modifier.ABSTRACT)) {
      missSomething();
    } else if (!TypeNames.isJdk(callee.owner().name())
        && (once == Once.PER_PATH || entered.add(once == Once.PER_CALL ? call : callee))) {
      pending.add(new Entry(from, call, callee));
    }
  }

  @Override
  protected @Nullable CallPath advance() {
    CallPath next = start;
    start = null;
    while (next == null && !pending.isEmpty()) {
      Entry entry = pending.remove();
      // A body is lowered only when its turn comes, since most walks end early.
      boolean inBounds = entry.from().depth() < maxDepth && --visitsLeft > 0;
      next = inBounds ? entry.from().into(entry.call(), entry.callee()) : null;
      if (next == null && !entry.callee().has(Declaration.IMPLICIT)) {
        missSomething();
      }
    }
    return next;
  }

  private record Entry(CallPath from, Invocation call, MethodDecl callee) {}
}
