package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.fields.KeptArgument;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.fields.FrozenValues;
import dev.propriety.core.rules.getters.Operations;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A getter hands out mutable state that its class guards elsewhere. */
public final class GetterLeaksState extends Rule {

  public GetterLeaksState() {
    super(
        "GetterLeaksState",
        Kind.DESIGN,
        "A getter hands out mutable state that its class guards elsewhere",
        "The class copies, checks or announces changes to this value, but a caller can"
            + " change it through the getter and skip all of that. Return a copy or an"
            + " unmodifiable view.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    if (type.isPrivate()) {
      return;
    }
    for (MethodDecl method : type.methods()) {
      Code code = mayLeak(method, facts) ? Code.of(method) : null;
      Finding finding = code == null ? null : firstLeakIn(code, facts);
      if (finding == null && code != null && isOrdinaryGetter(method, facts)) {
        finding = UnintendedSharing.firstIn(code, facts);
      }
      if (finding != null && !isNoChoice(method, finding.subject(), facts)) {
        findings.add(finding);
      }
    }
  }

  private static boolean mayLeak(MethodDecl method, Facts facts) {
    return !TypeNames.isScalar(method.returnType())
        && facts.accessors().isGetter(method)
        && (method.isPublic() || !method.owner().isPublic());
  }

  /** A class that opens its mutator to all, but not the getter, trusts those who can call that. */
  static boolean isForInsiders(MethodDecl getter, MethodDecl guarding, Facts facts) {
    return (guarding.isPublic() && !getter.isPublic()) || isInternal(getter, facts);
  }

  private static boolean isInternal(MethodDecl getter, Facts facts) {
    return facts.api().marks(getter, TypeTrait.INTERNAL_ANNOTATION)
        || facts.api().marks(getter.owner(), TypeTrait.INTERNAL_ANNOTATION);
  }

  private static boolean isOrdinaryGetter(MethodDecl getter, Facts facts) {
    return !isInternal(getter, facts) && facts.accessors().isPropertyGetter(getter);
  }

  private static @Nullable Finding firstLeakIn(Code getter, Facts facts) {
    for (Block block : getter.body().blocks()) {
      Value result = block.last() instanceof Return exit ? exit.value() : null;
      FieldDecl field = result == null ? null : liveFieldIn(result, getter, facts);
      Protection guard =
          field == null || isExempt(field, getter.method(), facts)
              ? null
              : Protections.of(field, facts);
      if (field != null
          && guard != null
          && !isForInsiders(getter.method(), guard.method(), facts)
          && !isMeantToBeChanged(field, getter.method(), guard, facts)
          && !Ownership.of(facts).holdsOnlyReadOnly(field)) {
        Position position = Objects.requireNonNull(block.last()).position();
        return Finding.at(
                getter.method(), position, messageFor(getter.method(), field, guard, facts))
            .about(field);
      }
    }
    return null;
  }

  private static @Nullable FieldDecl liveFieldIn(Value result, Code getter, Facts facts) {
    if (!mayBeOwnState(result, facts)) {
      return null;
    }
    for (Lineage lineage : Ownership.of(facts).of(result, getter)) {
      FieldDecl field = lineage.kind() == Lineage.Kind.FIELD ? lineage.ownField() : null;
      if (field != null && field.owner() == getter.method().owner() && !field.isStatic()) {
        return field;
      }
    }
    return null;
  }

  /** Spares reading other classes for a getter that delegates or makes its result. */
  static boolean mayBeOwnState(Value result, Facts facts) {
    for (Value origin : facts.origins().of(result)) {
      if (facts.origins().isThis(Accessors.receiverOf(origin))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExempt(FieldDecl field, MethodDecl getter, Facts facts) {
    return field.isPublic()
        || !MutableTypes.of(facts).isMutableValue(getter.returnType())
        || !facts.accessors().isPropertyGetter(getter)
        || !(Convention.GETTER.matches(getter.name())
            || facts.accessors().answersWithItsField(getter))
        || saysItIsLive(getter, field)
        || isLiveList(field, getter, facts)
        || isLeftToMutableValueType(field, facts);
  }

  /** As in {@code getDataRef()} for the field {@code data}. */
  static boolean saysItIsLive(MethodDecl getter, FieldDecl field) {
    String property =
        Objects.requireNonNullElse(Convention.GETTER.restOf(getter.name()), getter.name());
    String word = Convention.LIVE_VALUE.wordIn(property, Convention.Match.END);
    word =
        word != null
            ? word
            : Convention.LIVE_VALUE.wordIn(property, Convention.Match.BEFORE_A_WORD);
    return word != null
        && !field.name().toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
  }

  /** JAXB's idiom: only the getter makes the list, and callers are meant to add to it. */
  private static boolean isLiveList(FieldDecl field, MethodDecl getter, Facts facts) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.method() != getter && !(write.op().value() instanceof Constant)) {
        return false;
      }
    }
    return true;
  }

  /** A buffer is there to be read on, and a getter makes an empty list so that callers can add. */
  private static boolean isMeantToBeChanged(
      FieldDecl field, MethodDecl getter, Protection guard, Facts facts) {
    if (guard.kind() != Protection.Kind.COPY) {
      return facts.api().has(field.type(), TypeTrait.CURSOR_TYPE);
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.method() == getter
          && write.op().value() instanceof New created
          && created.arguments().isEmpty()
          && MutableTypes.of(facts).isCollection(created.type())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLeftToMutableValueType(FieldDecl field, Facts facts) {
    return field.owner().kind() == TypeDetails.Kind.RECORD
        && KeptArgument.of(field, facts) != KeptArgument.NOT_KEPT;
  }

  private static String messageFor(
      MethodDecl getter, FieldDecl field, Protection guard, Facts facts) {
    String guarding = Names.of(guard.method());
    String evidence =
        switch (guard.kind()) {
          case COPY -> " although " + guarding + " copies it on the way in";
          case CHECK -> " and skip the check in " + guarding;
          case NOTIFICATION -> " and skip the notification in " + guarding;
        };
    return Names.of(getter)
        + " hands out the live "
        + Names.of(field)
        + ", so callers can change it"
        + evidence
        + (MutableTypes.of(facts).isCollection(getter.returnType())
            ? "; return a copy or an unmodifiable view."
            : "; return a copy.");
  }

  /** A framework needs the live value, or the class has frozen it. */
  private static boolean isNoChoice(MethodDecl getter, @Nullable FieldDecl field, Facts facts) {
    return Operations.include(getter, facts)
        || facts.api().marks(getter, TypeTrait.ASSOCIATION_ANNOTATION)
        || (field != null
            && (facts.api().marks(field, TypeTrait.ASSOCIATION_ANNOTATION)
                || FrozenValues.mayBeIn(field, facts)));
  }
}
