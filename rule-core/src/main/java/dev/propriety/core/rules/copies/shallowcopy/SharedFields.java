package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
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

/** Which of an object's own values are still the very same in its copy. */
record SharedFields(TypeDecl type, Facts facts) {
  /** None for a variant made with further arguments, a handover, or a copy called shallow. */
  List<Sharing> leftBy(Copy copy) {
    if (copy.isPartlyUnreadable()
        || copy.changesSource()
        || copy.takesOtherArguments()
        || Convention.SHALLOW.matches(copy.method().name())) {
      return List.of();
    }
    List<Sharing> shared = new ArrayList<>(0);
    for (FieldDecl field : copy.instanceFields(facts.program())) {
      Sharing sharing = TypeNames.isScalar(field.type()) ? null : sharingOf(field, copy);
      if (sharing != null && isOwnValue(field) && !isReplacedLater(field, copy)) {
        shared.add(sharing);
      }
    }
    return shared;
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
      return site == null
          ? null
          : new Sharing(field, site, false, copy.leavesToDelegate(field, facts.program()));
    }
    boolean elementsOnly =
        last.value().hasSameElementsAs(field) && !copy.fills(field) && isOnlyStored(last.write());
    boolean delegated = last.delegated();
    for (Sharing above :
        field.owner() == type
            ? List.<Sharing>of()
            : new SharedFields(field.owner(), facts).leftByHelpersForSubclasses()) {
      delegated |= above.site().op() == last.write();
    }
    return elementsOnly || last.value().isSameObjectAs(field)
        ? new Sharing(field, last.site(), elementsOnly, delegated)
        : null;
  }

  /** As in {@code copyTo(target)}, through which the copies of all subclasses take these fields. */
  List<Sharing> leftByHelpersForSubclasses() {
    List<Sharing> shared = new ArrayList<>(0);
    for (MethodDecl method : type.methods()) {
      boolean helps =
          method.parameterTypes().equals(List.of(type.name()))
              && Convention.COPYING_HELPER.matches(method.name())
              && (method.has(Modifier.PROTECTED) || type.has(Modifier.ABSTRACT))
              && Copies.of(facts).declaredIn(type).isEmpty();
      Code code = helps ? Code.of(method) : null;
      for (FieldDecl field : code == null ? List.<FieldDecl>of() : type.fields()) {
        List<FieldEffect> effects = Effects.of(facts).summaryOf(method).on(field);
        if (!effects.isEmpty()
            && effects.get(effects.size() - 1).op() instanceof FieldWrite write) {
          Site<Op> site = effects.get(effects.size() - 1).site();
          Lineage value = Ownership.of(facts).of(write.value(), site.code()).get(0);
          boolean elementsOnly = value.is(Lineage.Mark.WHOLE) && isOnlyStored(write);
          Lineage taken = elementsOnly ? value.source() : value;
          if (taken != null && taken.field() == field && isOwnValue(field)) {
            shared.add(new Sharing(field, site, elementsOnly, false));
          }
        }
      }
    }
    return shared;
  }

  /** Anything else that is done with a new container may replace its elements. */
  private boolean isOnlyStored(FieldWrite write) {
    for (Value origin : facts.origins().of(write.value())) {
      if (facts.origins().usesOf(origin).size() > 1) {
        return false;
      }
    }
    return true;
  }

  /** Whether the value is part of the object's state, and no collaborator, link or cache. */
  private boolean isOwnValue(FieldDecl field) {
    String name = field.type();
    MutableTypes types = MutableTypes.of(facts);
    boolean made = false;
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      String exact = stored.type();
      if (facts.api().has(exact == null ? name : exact, TypeTrait.SHARED_TYPE)) {
        return false;
      }
      made |= stored.isNew();
    }
    FieldRoles roles = new FieldRoles(facts);
    if (name.equals(field.owner().name())
        || roles.plays(field, FieldRole.COLLABORATOR).isPossible()
        || roles.plays(field, FieldRole.RESULT_TABLE).isPossible()) {
      return false;
    }
    if (facts.api().has(name, TypeTrait.LISTENER_TYPE)) {
      // A list of listeners, as opposed to one listener.
      return TypeNames.isJdk(name) && made;
    }
    TypeDecl part = made && !TypeNames.isJdk(name) ? facts.program().type(name) : null;
    return types.isKnownMutableValue(name)
        || (types.isMutableDataClass(name) && (made || !field.isPublic()))
        || (part != null && types.isCollection(name))
        || (part != null
            && !Services.include(part, facts.api())
            && Copies.of(facts).isCopyable(part));
  }

  /** By the callers of a private copy, or on the first write, under a flag that the copy raises. */
  private boolean isReplacedLater(FieldDecl field, Copy copy) {
    for (FieldDecl flag : copy.assignedFields()) {
      if (flag.type().equals(TypeNames.BOOLEAN) && !copy.usesInSource(flag)) {
        for (Site<FieldWrite> write : facts.writesOf(flag)) {
          if (write.method() != copy.method()
              && facts.lifecycle().isConstruction(write.method()).isNo()
              && Effects.of(facts).summaryOf(write.method()).assigns(field).isYes()) {
            return true;
          }
        }
      }
    }
    return Copies.of(facts).isFinishedByCallers(copy, field);
  }
}
