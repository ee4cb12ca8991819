package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;

/** Changes in place that leave nothing behind on which another object could rely. */
final class WorkingState {
  private WorkingState() {}

  static boolean includes(InPlaceChange change, FieldDecl field, Facts facts) {
    MethodDecl method = change.site().method();
    return change.whileBuilding()
        || isSetUpForAQuery(change)
        || facts.lifecycle().isHookOfConstructionOrTeardown(method).isPossible()
        || isRenewedBy(method, field, facts);
  }

  /** A query sets up its helper object before each use. */
  private static boolean isSetUpForAQuery(InPlaceChange change) {
    String name = change.site().method().name();
    return !change.adds() && PropertyNames.promisesProperty(name);
  }

  /** A transient field that starts empty, and that the method replaces or drops as it works. */
  private static boolean isRenewedBy(MethodDecl method, FieldDecl field, Facts facts) {
    if (!field.has(Modifier.TRANSIENT)) {
      return false;
    }
    boolean renewed = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      boolean drops = write.op().value() instanceof Constant;
      if (facts.lifecycle().isConstruction(write.method()).isPossible()) {
        if (!drops) {
          return false;
        }
      } else if (Effects.of(facts).summaryOf(method).runs(write.method()).isYes()) {
        renewed |= drops || !dependsOnOldValue(write, field, facts);
      }
    }
    return renewed;
  }

  /** ElementwiseCopy on first use and growing both carry the contents on. */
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
