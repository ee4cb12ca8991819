package dev.propriety.core.facts.calls;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nests;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which code runs only while an object is built or torn down, when its invariants do not hold. */
public final class Lifecycle {
  private enum Phase {
    CONSTRUCTION,
    TEARDOWN,
    USE
  }

  private final ApiFacts api;
  private final Nests nests;
  private final Map<MethodDecl, Entries> entries = new HashMap<>();

  public Lifecycle(ApiFacts api, Nests nests) {
    this.api = api;
    this.nests = nests;
  }

  public Answer isConstruction(MethodDecl method) {
    return entriesOf(method).lieIn(Phase.CONSTRUCTION, Phase.CONSTRUCTION);
  }

  public Answer isTeardown(MethodDecl method) {
    return entriesOf(method).lieIn(Phase.TEARDOWN, Phase.TEARDOWN);
  }

  /** A lambda that a constructor creates runs later, on the finished object. */
  public Answer isConstructionOrTeardown(Code code) {
    return code.isDeferred()
        ? Answer.NO
        : entriesOf(code.method()).lieIn(Phase.CONSTRUCTION, Phase.TEARDOWN);
  }

  /** Whether the method is protected for subclasses, and its own class calls it only then. */
  public Answer isHookOfConstructionOrTeardown(MethodDecl method) {
    return method.has(Modifier.PROTECTED) && !method.isConstructor()
        ? callersOf(method).lieIn(Phase.CONSTRUCTION, Phase.TEARDOWN)
        : Answer.NO;
  }

  /** The phases of the methods through which a method is reached. */
  private record Entries(Set<Phase> phases, boolean complete) {
    Answer lieIn(Phase one, Phase other) {
      for (Phase phase : phases) {
        if (phase != one && phase != other) {
          return Answer.NO;
        }
      }
      return complete ? Answer.of(!phases.isEmpty()) : Answer.UNKNOWN;
    }
  }

  private Entries entriesOf(MethodDecl method) {
    Entries known = entries.get(method);
    if (known == null) {
      Phase phase = phaseOf(method);
      known = phase == null ? callersOf(method) : new Entries(Set.of(phase), true);
      entries.put(method, known);
    }
    return known;
  }

  private Entries callersOf(MethodDecl method) {
    Set<Phase> phases = new HashSet<>();
    CallerWalk<MethodDecl> walk = new CallerWalk<>(nests);
    walk.climb(method, method);
    for (CallerWalk.Caller<MethodDecl> caller : walk) {
      Phase phase = caller.defers() ? Phase.USE : phaseOf(caller.code().method());
      if (phase == null) {
        walk.climb(caller.code(), method);
      } else if (phases.add(phase) && phase == Phase.USE) {
        break;
      }
    }
    return new Entries(phases, walk.isComplete());
  }

  /** Null for a private method, whose callers decide. */
  private @Nullable Phase phaseOf(MethodDecl method) {
    if (JavaMethods.buildsObject(method)
        || Convention.SET_UP.matches(method.name())
        || api.marks(method, TypeTrait.SET_UP_ANNOTATION)) {
      return Phase.CONSTRUCTION;
    }
    if (Convention.TEARDOWN.matches(method.name())
        || api.marks(method, TypeTrait.TEARDOWN_ANNOTATION)) {
      return Phase.TEARDOWN;
    }
    return method.isPrivate() ? null : Phase.USE;
  }
}
