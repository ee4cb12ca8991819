package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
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
import dev.propriety.core.model.TypeDetails;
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
      addLeftBy(copy, shared);
    }
    Copy clone = Copies.of(facts).inheritedClone(type);
    if (clone != null && isMeantForThisSubclass(clone)) {
      addLeftBy(clone, shared);
    }
    return shared;
  }

  /** A general base class promises independent copies only by renewing a part. */
  private boolean isMeantForThisSubclass(Copy clone) {
    TypeDecl base = clone.method().owner();
    boolean meant = !base.has(Modifier.ABSTRACT) && base.name().equals(type.superclass());
    for (FieldDecl field : clone.assignedFields()) {
      for (Transfer transfer : clone.transfersTo(field)) {
        meant |= !TypeNames.isScalar(field.type()) && !transfer.value().isSameObjectAs(field);
      }
    }

    return (meant && !type.isPrivate() && clone.method().isPublic() && !sharesItsOwnState(base))
        || type.interfaces().contains(TypeNames.CLONEABLE)
        || TypeNames.shareTopLevel(base.name(), type.name());
  }

  private void addLeftBy(Copy copy, List<Sharing> shared) {
    boolean cloneable = facts.program().isSubtype(type.name(), TypeNames.CLONEABLE);
    if (copy.isPartlyUnreadable()
        || (copy.isBitwise() && !cloneable && !type.has(Modifier.ABSTRACT))
        || copy.changesSource()
        || copy.takesOtherArguments()
        || new SecondHandles(this).include(copy)
        || Convention.SHALLOW.matches(copy.method().name())) {
      return;
    }
    for (FieldDecl field : copy.instanceFields(facts.program())) {
      Sharing sharing = TypeNames.isScalar(field.type()) ? null : sharingOf(field, copy);
      boolean answers = field.owner() == type || copy.method().owner() == type;
      if (sharing != null && answers && !isCopiedElsewhere(sharing, copy)) {
        shared.add(sharing);
      }
    }
  }

  /** By the callers of a private copy, or by a second copying method, which is the deep one. */
  private boolean isCopiedElsewhere(Sharing sharing, Copy copy) {
    boolean rivals = !copy.method().isConstructor() || copy.method().has(Modifier.PROTECTED);
    boolean copied = new CopyCallers(copy.method(), facts).finishIt(sharing.field());
    for (Copy other : Copies.of(facts).declaredIn(type)) {
      Sharing theirs = other.method().isConstructor() ? sharing : sharingOf(sharing.field(), other);
      copied |= rivals && (theirs == null || (theirs.elementsOnly() && !sharing.elementsOnly()));
    }
    return copied
        || ((sharing.elementsOnly() || copy.method().has(Modifier.PROTECTED))
            && hasDeeperRival(copy.method()));
  }

  /** As with {@code copy()} beside {@code fullCopy()}. */
  private boolean hasDeeperRival(MethodDecl copy) {
    for (MethodDecl other : type.methods()) {
      if (!copy.isConstructor()
          && !other.name().equals(copy.name())
          && other.parameterTypes().isEmpty()
          && (other.returnType().equals(copy.returnType())
              || other.returnType().equals(type.name()))
          && Convention.COPYING_HELPER.matches(other.name())
          && !Copies.hasCopySignature(other)) {
        return true;
      }
    }
    return false;
  }

  @Nullable Sharing sharingOf(FieldDecl field, Copy copy) {
    Transfer last = null;
    for (Transfer next : copy.transfersTo(field)) {
      last = last != null && isAlternativeTo(last, next) ? last : next;
    }
    Site<Op> fill = copy.bulkFillOf(field);
    if (fill != null && last != null && last.value().inputs().isEmpty()) {
      return new Sharing(copy.method(), field, fill, true, false);
    }
    if (last == null) {
      Site<Op> site = copy.bitwiseStep();
      boolean delegated = copy.leavesToDelegate(field, facts.program());
      return site == null ? null : new Sharing(copy.method(), field, site, false, delegated);
    }
    boolean elementsOnly =
        last.value().hasSameElementsAs(field) && !copy.fills(field) && isOnlyStored(last.write());
    if (!elementsOnly && !last.value().isSameObjectAs(field)) {
      return null;
    }
    boolean delegated = last.delegated();
    for (Sharing above : leftByHelpersOf(field.owner())) {
      delegated |= above.site().op() == last.write();
    }
    return new Sharing(copy.method(), field, last.site(), elementsOnly, delegated);
  }

  /** A fallback for null, or sharing on one path beside copying on another: someone has chosen. */
  private static boolean isAlternativeTo(Transfer first, Transfer next) {
    boolean shares = next.value().isSameObjectAs(next.field());
    if (first.value().dependsOn(next.field())) {
      return shares || next.value().isNull() || next.occasion() == Transfer.Occasion.EMPTY_SOURCE;
    }
    FieldWrite write = next.write();
    boolean apart = write.block().index() > 0 && !Paths.canFollow(first.write(), write);
    return shares && apart && first.occasion() == Transfer.Occasion.COPY && !first.value().isNull();
  }

  private List<Sharing> leftByHelpersOf(TypeDecl base) {
    List<Sharing> shared = new ArrayList<>(0);
    for (MethodDecl method : base.methods()) {
      if (Copies.hasHelperSignature(method) && !Convention.SHALLOW.matches(method.name())) {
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
        boolean plain = values.size() == 1 && effects.get(effects.size() - 1).op() == write;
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

  /** Judged by the type alone, which spares most fields the search for mutators and owners. */
  boolean mayChange(String name) {
    MutableTypes types = MutableTypes.of(facts);
    if (TypeNames.isJdk(name) || TypeNames.isArray(name)) {
      return types.isKnownMutableValue(name) || facts.api().has(name, TypeTrait.LISTENER_TYPE);
    }
    TypeDecl part = facts.program().type(name);
    return types.isCollection(name)
        || (part != null && (Copies.of(facts).isCopyable(part) || isOwnStruct(part)))
        || types.isMutableValue(name);
  }

  /** A few numbers and texts in a class of the same file, such as a position. */
  private boolean isOwnStruct(TypeDecl part) {
    boolean struct =
        part.kind() == TypeDetails.Kind.CLASS && facts.nestOf(type).contains(part.name());
    List<FieldDecl> fields = struct ? facts.program().instanceFieldsOf(part.name()) : List.of();
    for (FieldDecl field : fields) {
      struct &= TypeNames.isScalar(field.type()) && !field.has(Modifier.VOLATILE);
    }
    // A single one is a cell, which is made to be shared.
    return struct && fields.size() > 1;
  }

  /** Whether the value is part of the object's state, and no collaborator, link or cache. */
  boolean isOwnValue(FieldDecl field) {
    String name = field.type();
    FieldRoles roles = new FieldRoles(facts);
    boolean foreign = roles.plays(field, FieldRole.COLLABORATOR).isPossible();
    foreign |= roles.plays(field, FieldRole.RESULT_TABLE).isPossible();
    foreign |= name.equals(field.owner().name());
    foreign |= facts.api().has(name, TypeTrait.CURSOR_TYPE);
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
        || (part != null
            && (copies.isCopyable(part) || isOwnStruct(part))
            && !Services.include(part, facts.api()));
  }

  /** Then its copies are shallow by design, and a subclass's part is no exception. */
  private boolean sharesItsOwnState(TypeDecl base) {
    SharedValues above = new SharedValues(base, facts);
    for (Copy copy : Copies.of(facts).declaredIn(base)) {
      for (FieldDecl field : copy.isBitwise() ? base.fields() : List.<FieldDecl>of()) {
        Sharing sharing =
            !field.isStatic() && MutableTypes.of(facts).hasElements(field.type())
                ? above.sharingOf(field, copy)
                : null;
        if (sharing != null && !sharing.elementsOnly()) {
          return true;
        }
      }
    }
    return false;
  }
}
