package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Provenance;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.fields.FieldRole;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.types.Services;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which mutable values a copy leaves shared with its source, to the harm of both. */
final class SharedFields {
  private final Copy copy;
  private final Facts facts;

  private SharedFields(Copy copy, Facts facts) {
    this.copy = copy;
    this.facts = facts;
  }

  /** The class's own fields first, then inherited ones for which no superclass's copy answers. */
  static List<Sharing> in(Copy copy, Facts facts) {
    if (copy.isPartlyUnreadable()
        || copy.changesSource()
        || sharesOnPurpose(copy)
        || derivesVariant(copy)) {
      return List.of();
    }
    SharedFields search = new SharedFields(copy, facts);
    List<Sharing> shared = new ArrayList<>(0);
    for (FieldDecl field : copy.instanceFields(facts.program())) {
      Sharing sharing = TypeNames.isScalar(field.type()) ? null : search.sharingOf(field);
      if (sharing != null) {
        shared.add(sharing);
      }
    }
    return shared;
  }

  /** The constructor behind a {@code withX} method replaces some parts and reuses the others. */
  private static boolean derivesVariant(Copy copy) {
    return copy.method().isConstructor()
        && copy.method().has(Modifier.PRIVATE | Modifier.PROTECTED)
        && copy.takesOtherArguments();
  }

  /** A constructor that sets much from other arguments makes a view or a child, not a copy. */
  private static boolean sharesOnPurpose(Copy copy) {
    if (Convention.SHALLOW.matches(copy.method().name())) {
      return true;
    }
    int balance = 0;
    for (FieldDecl field : copy.assignedFields()) {
      List<Transfer> transfers = copy.transfersTo(field);
      Transfer last = transfers.get(transfers.size() - 1);
      if (copy.carriesOver(field)) {
        balance++;
      } else if (!last.isPreset() && !last.value().isConstant()) {
        balance--;
      }
    }
    return copy.takesOtherArguments() && balance <= 0;
  }

  private @Nullable Sharing sharingOf(FieldDecl field) {
    Transfer decisive = decisiveTransferTo(field);
    boolean elementsOnly = decisive != null && copiesOnlyTheContainer(decisive);
    Site<Op> site;
    boolean delegated;
    if (decisive == null) {
      site = copy.bitwiseStep();
      delegated = copy.leavesToDelegate(field, facts.program());
    } else {
      site = elementsOnly || decisive.value().isSameObjectAs(field) ? decisive.site() : null;
      delegated = decisive.delegated();
    }
    boolean inherited = field.owner() != copy.type();
    if (site == null || (delegated && (!inherited || field.isPrivate())) || !holdsAValue(field)) {
      return null;
    }
    MethodDecl changer = changerOf(field, copy.type(), elementsOnly);
    if (inherited && !delegated && changer == null) {
      changer = changerAbove(field, elementsOnly);
    } else if (inherited
        && delegated
        && changer != null
        && changerAbove(field, elementsOnly) != null) {
      // A superclass both copies and changes it, so the finding is at that class's copy.
      return null;
    }
    return changer == null || isExcused(field)
        ? null
        : new Sharing(field, site, elementsOnly, changer);
  }

  /** The assignment that a value other than null ends up with; null if the copy makes none. */
  private @Nullable Transfer decisiveTransferTo(FieldDecl field) {
    Transfer decisive = null;
    for (Transfer transfer : copy.transfersTo(field)) {
      Provenance value = transfer.value();
      boolean isAlternative =
          decisive != null
              && decisive.value().dependsOn(field)
              && (value.isNull()
                  || transfer.occasion() == Transfer.Occasion.EMPTY_SOURCE
                  // Copied on one path and shared on another: someone has chosen.
                  || value.isSameObjectAs(field));
      if (!isAlternative) {
        decisive = transfer;
      }
    }
    return decisive;
  }

  private boolean copiesOnlyTheContainer(Transfer transfer) {
    if (!transfer.value().hasSameElementsAs(transfer.field()) || copy.fills(transfer.field())) {
      return false;
    }
    // Anything else that is done with the new container may replace its elements.
    for (Value origin : facts.origins().of(transfer.write().value())) {
      if (facts.origins().usesOf(origin).size() > 1) {
        return false;
      }
    }
    return true;
  }

  /** A catalogued or plain data type, or a copyable part that the class makes for itself. */
  private boolean holdsAValue(FieldDecl field) {
    String name = field.type();
    MutableTypes types = MutableTypes.of(facts);
    if (TypeNames.isArray(name)) {
      return true;
    }
    if (facts.api().has(name, TypeTrait.LISTENER_TYPE)) {
      // A list of listeners, as opposed to one listener.
      return TypeNames.isJdk(name) && isMadeByItsClass(field);
    }
    if (types.isUnchanging(name) || facts.api().has(name, TypeTrait.SHARED_TYPE)) {
      return false;
    }
    if (facts.api().has(name, TypeTrait.MUTABLE_TYPE) || types.isMutableDataClass(name)) {
      return true;
    }
    TypeDecl type = facts.program().type(name);
    return type != null
        && !Services.include(type, facts.api())
        && Copies.of(facts).isCopyable(type)
        && isMadeByItsClass(field);
  }

  private boolean isMadeByItsClass(FieldDecl field) {
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      if (stored.isNew()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable MethodDecl changerOf(FieldDecl field, TypeDecl type, boolean elementsOnly) {
    for (InPlaceChange change : InPlaceChanges.of(facts).to(field, facts.nestOf(type))) {
      MethodDecl method = change.site().method();
      if (!WorkingState.includes(change, field, facts)
          && (!elementsOnly || change.reach() == InPlaceChange.Reach.ELEMENT)
          && runsOnObjectsOf(type, method)) {
        return method;
      }
    }
    return null;
  }

  /** Classes nested side by side share a nest, but a sibling's method is not this class's. */
  private boolean runsOnObjectsOf(TypeDecl type, MethodDecl method) {
    for (TypeDecl owner = method.owner();
        owner != null;
        owner = facts.program().enclosingType(owner)) {
      if (owner == type) {
        return true;
      }
    }
    return facts.program().enclosingType(type) == method.owner();
  }

  private @Nullable MethodDecl changerAbove(FieldDecl field, boolean elementsOnly) {
    Program program = facts.program();
    for (String name : program.ancestry(copy.type().name())) {
      TypeDecl parent = program.isSubtype(name, field.owner().name()) ? program.type(name) : null;
      MethodDecl changer =
          parent == null || parent == copy.type() ? null : changerOf(field, parent, elementsOnly);
      if (changer != null) {
        return changer;
      }
    }
    return null;
  }

  private boolean isExcused(FieldDecl field) {
    FieldRoles roles = new FieldRoles(facts);
    return roles.plays(field, FieldRole.COLLABORATOR).isPossible()
        || roles.plays(field, FieldRole.RESULT_TABLE).isPossible()
        || holdsSharedValue(field)
        || isCopiedOnWrite(field)
        || Copies.of(facts).isFinishedByCallers(copy, field);
  }

  /** Whatever its declared type, it is made to be shared. */
  private boolean holdsSharedValue(FieldDecl field) {
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      String type = stored.type();
      if (type != null && facts.api().has(type, TypeTrait.SHARED_TYPE)) {
        return true;
      }
    }
    return false;
  }

  /** The copy raises a flag that the class lowers where it replaces the value. */
  private boolean isCopiedOnWrite(FieldDecl field) {
    Nest nest = facts.nestOf(field.owner());
    Set<MethodDecl> replacing = new HashSet<>();
    for (Site<FieldWrite> write : nest.writesOf(field)) {
      if (facts.lifecycle().isConstruction(write.method()).isNo()
          && write.method() != copy.method()) {
        replacing.add(write.method());
      }
    }
    for (FieldDecl flag : replacing.isEmpty() ? Set.<FieldDecl>of() : copy.assignedFields()) {
      if (flag.type().equals(TypeNames.BOOLEAN) && !copy.usesInSource(flag)) {
        for (Site<FieldWrite> write : nest.writesOf(flag)) {
          if (replacing.contains(write.method())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
