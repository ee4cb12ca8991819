package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.values.InPlaceChange;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.List;

/** Changes in place that leave nothing behind on which another object could rely. */
final class WorkingState {
  private WorkingState() {}

  static boolean includes(InPlaceChange change, FieldDecl field, Facts facts) {
    MethodDecl method = change.site().method();
    return change.whileBuilding()
        || isSetUpForAQuery(change)
        || helpsConstructors(method, facts)
        || isRenewedBy(method, field, facts);
  }

  /** A query sets up its helper object before each use. */
  private static boolean isSetUpForAQuery(InPlaceChange change) {
    String name = change.site().method().name();
    return !change.adds()
        && PropertyNames.hasPrefix(name, "get")
        && !PropertyNames.isOperation(name);
  }

  /** What only its own constructors call is protected for those of subclasses. */
  private static boolean helpsConstructors(MethodDecl method, Facts facts) {
    if (!method.has(Modifier.PROTECTED)) {
      return false;
    }
    List<Site<Op>> callers = facts.nestOf(method.owner()).callersOf(method);
    for (Site<Op> caller : callers) {
      if (!caller.method().isConstructor() || caller.code().isDeferred()) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  /** A transient field that starts empty, and that the method replaces or drops as it works. */
  private static boolean isRenewedBy(MethodDecl method, FieldDecl field, Facts facts) {
    if (!field.has(Modifier.TRANSIENT)) {
      return false;
    }
    boolean renewed = false;
    for (Site<FieldWrite> write : facts.nestOf(field.owner()).writesOf(field)) {
      boolean drops = write.op().value() instanceof Constant;
      if (facts.lifecycle().isConstruction(write.method())) {
        if (!drops) {
          return false;
        }
      } else if (Helpers.of(facts).reachedFrom(method).contains(write.method())) {
        renewed |= drops || !dependsOnOldValue(write, field, facts);
      }
    }
    return renewed;
  }

  /** Filling on first use and growing both carry the contents on. */
  private static boolean dependsOnOldValue(Site<FieldWrite> write, FieldDecl field, Facts facts) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      if (access.op() instanceof FieldRead
          && access.code().body() == write.code().body()
          && Paths.canFollow(access.op(), write.op())) {
        return true;
      }
    }
    return false;
  }
}
