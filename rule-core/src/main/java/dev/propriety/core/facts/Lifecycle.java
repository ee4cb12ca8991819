package dev.propriety.core.facts;

import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which code runs only while an object is built or torn down, when its invariants do not hold. */
public final class Lifecycle {
  private static final Set<String> CONSTRUCTION =
      Set.of(
          MethodRef.CONSTRUCTOR,
          MethodRef.CLASS_INITIALISER,
          "clone",
          "readObject",
          "readObjectNoData",
          "readResolve",
          "readExternal",
          "afterPropertiesSet");
  private static final Set<String> PREPARING_CALLBACKS =
      Set.of("PostConstruct", "PostLoad", "PrePersist", "PreUpdate");
  private static final Set<String> TEARDOWN =
      Set.of("close", "dispose", "destroy", "recycle", "finalize");

  private final Facts facts;
  private final Map<MethodDecl, List<MethodDecl>> entryPoints = new HashMap<>();

  Lifecycle(Facts facts) {
    this.facts = facts;
  }

  public boolean isConstruction(MethodDecl method) {
    return runsOnlyIn(method, true, false);
  }

  public boolean isTeardown(MethodDecl method) {
    return runsOnlyIn(method, false, true);
  }

  public boolean isConstructionOrTeardown(MethodDecl method) {
    return runsOnlyIn(method, true, true);
  }

  /** A lambda that a constructor creates runs later, on the finished object. */
  public boolean isConstructionOrTeardown(Code code) {
    return !code.isDeferred() && isConstructionOrTeardown(code.method());
  }

  private boolean runsOnlyIn(MethodDecl method, boolean construction, boolean teardown) {
    List<MethodDecl> entries = entryPoints.get(method);
    if (entries == null) {
      entries = lifecycleEntriesOf(method);
      entryPoints.put(method, entries);
    }
    for (MethodDecl entry : entries) {
      if (!(constructs(entry) ? construction : teardown)) {
        return false;
      }
    }
    return !entries.isEmpty();
  }

  /** The life-cycle methods through which alone the method runs; none if anything else runs it. */
  private List<MethodDecl> lifecycleEntriesOf(MethodDecl method) {
    if (constructs(method) || tearsDown(method)) {
      return List.of(method);
    }
    List<MethodDecl> entries = new ArrayList<>();
    Set<MethodDecl> seen = new HashSet<>();
    Deque<MethodDecl> pending = new ArrayDeque<>();
    pending.add(method);
    while (!pending.isEmpty()) {
      MethodDecl next = pending.remove();
      if (!seen.add(next)) {
        continue;
      }
      if (constructs(next) || tearsDown(next)) {
        entries.add(next);
      } else if (!next.isPrivate()) {
        return List.of();
      } else {
        for (Site<Op> caller : facts.nestOf(next.owner()).callersOf(next)) {
          if (caller.code().isDeferred() || caller.op() instanceof Closure) {
            return List.of();
          }
          pending.add(caller.method());
        }
      }
    }
    return entries;
  }

  private static boolean constructs(MethodDecl method) {
    for (Annotation annotation : method.annotations()) {
      if (PREPARING_CALLBACKS.contains(annotation.simpleName())) {
        return true;
      }
    }
    return CONSTRUCTION.contains(method.name());
  }

  private static boolean tearsDown(MethodDecl method) {
    return TEARDOWN.contains(method.name()) || method.annotation("PreDestroy") != null;
  }
}
