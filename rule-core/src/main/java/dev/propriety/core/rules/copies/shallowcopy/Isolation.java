package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDetails;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether a product is meant to stay as it was built. Many just take over what a builder collected,
 * and promise nothing.
 */
record Isolation(Build build, Facts facts) {
  boolean isPromisedFor(Transfer kept, FieldDecl setting) {
    FieldDecl field = kept.field();
    if (isChangedByProduct(field) || isFilledByBuild(setting)) {
      return false;
    }
    if (kept.value().isReadOnlyView()
        || field.owner().kind() == TypeDetails.Kind.RECORD
        || copiesAnotherCollection()) {
      return true;
    }
    boolean isHandedOutLive = false;
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      MethodDecl reader = access.method();
      boolean mayReturnIt =
          !reader.isPrivate() && MutableTypes.of(facts).hasElements(reader.returnType());
      for (Lineage result :
          mayReturnIt ? Ownership.of(facts).returnedBy(reader) : List.<Lineage>of()) {
        if (result.ownField() == field && result.is(Lineage.Mark.READ_ONLY)) {
          return true;
        }
        isHandedOutLive |= result.ownField() == field;
      }
    }
    return !isHandedOutLive && isKeptToItself(field);
  }

  private boolean isChangedByProduct(FieldDecl field) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.method().owner() == field.owner()
          && !write.method().isConstructor()
          && !write.method().isPrivate()) {
        return true;
      }
    }
    for (InPlaceChange change : InPlaceChanges.of(facts).to(field, facts.nestOf(field.owner()))) {
      if (change.site().method().owner() == field.owner() && !change.whileBuilding()) {
        return true;
      }
    }
    return false;
  }

  private boolean copiesAnotherCollection() {
    MutableTypes types = MutableTypes.of(facts);
    for (FieldDecl field : build.copy().assignedFields()) {
      for (Transfer transfer :
          types.hasElements(field.type()) ? build.copy().transfersTo(field) : List.<Transfer>of()) {
        FieldDecl setting = Build.namesakeIn(new ArrayList<>(transfer.value().inputs()), field);
        if (setting != null && types.hasElements(setting.type()) && transfer.value().isCopied()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The product works with it, and no outsider can put in a collection that they still hold. */
  private boolean isKeptToItself(FieldDecl field) {
    boolean isUsed = false;
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      MethodDecl method = access.method();
      if (access.op() instanceof FieldWrite write
          && method.isPublic()
          && facts.origins().single(write.value()) instanceof Parameter) {
        return false;
      }
      isUsed |=
          access.op() instanceof FieldRead
              && !JavaMethods.isToString(method.ref())
              && (access.code().isDeferred() || !facts.lifecycle().isConstruction(method).isYes());
    }
    return field.isPrivate()
        ? isUsed
        : field.isFinal() && !field.has(Modifier.PUBLIC | Modifier.PROTECTED);
  }

  /** A build that adds its defaults to the builder's own collection is written to run once. */
  private boolean isFilledByBuild(FieldDecl setting) {
    return Effects.of(facts).summaryOf(build.copy().method()).modifies(setting).isYes();
  }
}
