package dev.propriety.core.facts.calls;

import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Nests;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.base.Walk;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The walk into callers, within a nest. It yields each place that runs the code that it is told to
 * {@link #climb} from, once. Whether others can call that code too is for the asker to judge.
 *
 * @param <T> what the asker carries from a callee to its callers
 */
public final class CallerWalk<T> extends Walk<CallerWalk.Caller<T>> {
  /**
   * An invocation, a method reference or the creation of a lambda.
   *
   * @param carried what was given when the walk left the code that this one runs
   */
  public record Caller<T>(Code code, Op op, T carried) {
    /** What stands here for the callee's parameter, captured value or {@code this}, if known. */
    public @Nullable Value operandFor(@Nullable Value inCallee) {
      if (op instanceof Closure) {
        return inCallee instanceof Captured local ? op.operands().get(local.index()) : null;
      }
      Invocation call = (Invocation) op;
      if (inCallee instanceof Parameter parameter && parameter.index() < call.arguments().size()) {
        return call.arguments().get(parameter.index());
      }
      return inCallee instanceof This ? call.receiver() : null;
    }

    /** Whether the callee runs later, if at all. */
    public boolean defers() {
      return op instanceof Closure || code.isDeferred();
    }
  }

  private static final int MAX_VISITS = 500;

  private final Nests nests;
  private final Deque<Caller<T>> pending = new ArrayDeque<>(4);
  private final Set<Op> seen = new HashSet<>();

  public CallerWalk(Nests nests) {
    this.nests = nests;
  }

  /** Goes on to the creation of a lambda, or to the callers of a method. */
  public void climb(Code code, T carried) {
    Code parent = code.parent();
    Closure creation = code.closure();
    if (parent != null && creation != null) {
      add(new Site<>(parent, creation), carried);
    } else {
      climb(code.method(), carried);
    }
  }

  public void climb(MethodDecl method, T carried) {
    Nest nest = nests.of(method.owner());
    addAll(nest.callersOf(method), nest, carried);
  }

  /** Goes on to the places that create an object of the nested type. */
  public void climbToCreations(TypeDecl type, T carried) {
    Nest nest = nests.of(type);
    addAll(nest.creationsOf(type), nest, carried);
  }

  private void addAll(List<Site<Op>> sites, Nest nest, T carried) {
    for (Site<Op> site : sites) {
      add(site, carried);
    }
    if (!nest.isComplete()) {
      missSomething();
    }
  }

  private void add(Site<Op> site, T carried) {
    if (seen.size() >= MAX_VISITS) {
      missSomething();
    } else if (seen.add(site.op())) {
      pending.add(new Caller<>(site.code(), site.op(), carried));
    }
  }

  @Override
  protected @Nullable Caller<T> advance() {
    return pending.poll();
  }
}
