package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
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
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of an object's own values are still the very same in a copy of it. */
record SharedValues(TypeDecl type, Facts facts) {
  List<Sharing> leftByItsCopies() {
    List<Copy> copies = Copies.of(facts).declaredIn(type);
    List<Sharing> shared = copies.isEmpty() ? leftByHelpersOf(type) : new ArrayList<>(0);
    for (Copy copy : copies) {
      addLeftBy(copy, copy.instanceFields(facts.program()), shared);
    }
    Copy clone = Copies.of(facts).inheritedClone(type);
    if (clone != null && isMeantForThisSubclass(clone)) {
      addLeftBy(clone, type.fields(), shared);
    }
    return shared;
  }

  /** A bare {@code super.clone()} in a general base class promises no independent copies. */
  private boolean isMeantForThisSubclass(Copy clone) {
    TypeDecl base = clone.method().owner();
    boolean meant = !base.has(Modifier.ABSTRACT) && base.name().equals(type.superclass());
    for (FieldDecl field : clone.assignedFields()) {
      meant |= !TypeNames.isScalar(field.type());
    }
    return (meant && !type.isPrivate())
        || type.interfaces().contains(TypeNames.CLONEABLE)
        || TypeNames.shareTopLevel(base.name(), type.name());
  }

  private void addLeftBy(Copy copy, List<FieldDecl> fields, List<Sharing> shared) {
    boolean canClone =
        type.has(Modifier.ABSTRACT) || facts.program().isSubtype(type.name(), TypeNames.CLONEABLE);
    if (copy.isPartlyUnreadable()
        || (copy.isBitwise() && !canClone)
        || copy.changesSource()
        || copy.takesOtherArguments()
        || Convention.SHALLOW.matches(copy.method().name())) {
      return;
    }
    for (FieldDecl field : fields) {
      Sharing sharing =
          field.isStatic() || TypeNames.isScalar(field.type()) ? null : sharingOf(field, copy);
      if (sharing != null && !Copies.of(facts).isFinishedByCallers(copy, field)) {
        shared.add(sharing);
      }
    }
  }

  private @Nullable Sharing sharingOf(FieldDecl field, Copy copy) {
    Transfer last = null;
    for (Transfer next : copy.transfersTo(field)) {
      boolean isAlternative =
          next.value().isNull()
              || next.occasion() == Transfer.Occasion.EMPTY_SOURCE
              // Copied on one path and shared on another: someone has chosen.
              || next.value().isSameObjectAs(field);
      last = isAlternative && last != null && last.value().dependsOn(field) ? last : next;
    }
    if (last == null) {
      Site<Op> site = copy.bitwiseStep();
      boolean delegated = copy.leavesToDelegate(field, facts.program());
      return site == null ? null : new Sharing(copy.method(), field, site, false, delegated);
    }
    boolean elementsOnly =
        last.value().hasSameElementsAs(field) && !copy.fills(field) && isOnlyStored(last.write());
    boolean delegated = last.delegated();
    for (Sharing above : leftByHelpersOf(field.owner())) {
      delegated |= above.site().op() == last.write();
    }
    return elementsOnly || last.value().isSameObjectAs(field)
        ? new Sharing(copy.method(), field, last.site(), elementsOnly, delegated)
        : null;
  }

  /** As in {@code copyTo(target)}, through which the copies of all subclasses take these fields. */
  private List<Sharing> leftByHelpersOf(TypeDecl base) {
    List<Sharing> shared = new ArrayList<>(0);
    for (MethodDecl method : base.methods()) {
      if ((method.has(Modifier.PROTECTED) || base.has(Modifier.ABSTRACT))
          && method.parameterTypes().equals(List.of(base.name()))
          && Convention.COPYING_HELPER.matches(method.name())) {
        for (FieldDecl field : base.fields()) {
          addLeftBy(method, Effects.of(facts).summaryOf(method).on(field), shared);
        }
      }
    }
    return shared;
  }

  /** Only where the first assignment is the last thing that the helper does with the field. */
  private void addLeftBy(MethodDecl helper, List<FieldEffect> effects, List<Sharing> shared) {
    for (FieldEffect effect : effects) {
      if (effect.op() instanceof FieldWrite write) {
        List<Lineage> values = Ownership.of(facts).of(write.value(), effect.site().code());
        boolean elementsOnly = values.get(0).is(Lineage.Mark.WHOLE) && isOnlyStored(write);
        Lineage taken = elementsOnly ? values.get(0).source() : values.get(0);
        boolean plain = values.size() == 1 && effects.indexOf(effect) == effects.size() - 1;
        if (plain && taken != null && taken.field() == effect.field()) {
          shared.add(new Sharing(helper, effect.field(), effect.site(), elementsOnly, false));
        }
        return;
      }
    }
  }

  /** Anything else that is done with a new container may replace its elements. */
  private boolean isOnlyStored(FieldWrite write) {
    boolean only = true;
    for (Value origin : facts.origins().of(write.value())) {
      only &= facts.origins().usesOf(origin).size() <= 1;
    }
    return only;
  }

  /** Whether the value is part of the object's state, and no collaborator, link or cache. */
  boolean isOwnValue(FieldDecl field) {
    String name = field.type();
    FieldRoles roles = new FieldRoles(facts);
    boolean foreign =
        name.equals(field.owner().name())
            || roles.plays(field, FieldRole.COLLABORATOR).isPossible()
            || roles.plays(field, FieldRole.RESULT_TABLE).isPossible();
    boolean made = false;
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      String exact = stored.type();
      foreign |= facts.api().has(exact == null ? name : exact, TypeTrait.SHARED_TYPE);
      made |= stored.isNew();
    }
    if (foreign || facts.api().has(name, TypeTrait.LISTENER_TYPE)) {
      // A list of listeners, as opposed to one listener.
      return !foreign && TypeNames.isJdk(name) && made;
    }
    MutableTypes types = MutableTypes.of(facts);
    Copies copies = Copies.of(facts);
    TypeDecl part = made && !TypeNames.isJdk(name) ? facts.program().type(name) : null;
    return types.isKnownMutableValue(name)
        || (types.isMutableDataClass(name) && (made || !field.isPublic()))
        || (part != null && types.isCollection(name))
        || (part != null && copies.isCopyable(part) && !Services.include(part, facts.api()));
  }
}
