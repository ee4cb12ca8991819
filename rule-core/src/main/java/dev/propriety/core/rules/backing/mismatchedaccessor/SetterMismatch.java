package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one setter's argument to see whether it reaches the like-named field. */
final class SetterMismatch {
  private static final int STUBS_OF_A_VIEW = 3;

  private final Facts facts;
  private final Property property;
  private final FieldDecl expected;
  private final Code code;
  private final MethodDecl setter;
  private final Parameter argument;

  SetterMismatch(Facts facts, Property property, Code code) {
    this.facts = facts;
    this.property = property;
    this.expected = property.field();
    this.code = code;
    this.setter = code.method();
    this.argument = code.body().parameters().get(0);
  }

  @Nullable Mismatch find() {
    List<FieldWrite> writes = new ArrayList<>(1);
    for (Op op : setter.ops()) {
      if (op instanceof FieldWrite write && facts.origins().accesses(write, expected)) {
        writes.add(write);
      }
    }
    Mismatch mismatch = writes.isEmpty() ? withoutWrite() : inWrites(writes);
    return mismatch == null || isStoredByHelper() ? null : mismatch;
  }

  private @Nullable Mismatch inWrites(List<FieldWrite> writes) {
    FieldWrite write = writes.get(0);
    if (writes.size() > 1 || !facts.origins().isOwn(write)) {
      return null;
    }
    Value stored = facts.origins().single(write.value());
    if (facts.origins().ownField(stored) == expected) {
      return new Mismatch(Mismatch.Kind.ASSIGNS_TO_ITSELF, expected, write, null);
    }
    if (!argument.users().isEmpty() || !takesFieldType() || mayIgnoreArgument()) {
      return null;
    }
    return new Mismatch(
        stored instanceof Constant ? Mismatch.Kind.STORES_CONSTANT : Mismatch.Kind.DROPS_ARGUMENT,
        expected,
        write,
        null);
  }

  private @Nullable Mismatch withoutWrite() {
    Endings endings = new Endings(code.body());
    if (property.isUsedIn(setter) || !endings.canReturn()) {
      return null;
    }
    DerivedValues flow = new DerivedValues(argument, code.body());
    Mismatch swapped = storeInSibling(flow);
    swapped = swapped != null ? swapped : storeInHolder(flow);
    if (swapped != null || !takesFieldType() || expected.isFinal()) {
      return swapped;
    }
    for (Op op : flow.users()) {
      if (endings.canReturnFrom(op.block()) && !keepsNothing(op, endings)) {
        return null;
      }
    }
    return property.canBeObserved() && !mayIgnoreArgument()
        ? new Mismatch(Mismatch.Kind.DROPS_ARGUMENT, expected, null, null)
        : null;
  }

  private boolean takesFieldType() {
    return property.fits(argument.type(), expected.type());
  }

  private @Nullable Mismatch storeInSibling(DerivedValues flow) {
    Mismatch indirect = null;
    for (Op op : setter.ops()) {
      FieldDecl field = flow.contains(op) ? fieldFilledBy(op) : null;
      if (field == null || !property.isSibling(field)) {
        continue;
      }
      boolean sameType = field.type().equals(expected.type());
      Mismatch store = new Mismatch(Mismatch.Kind.STORES_IN_SIBLING, expected, op, field);
      if (op instanceof FieldWrite write && facts.origins().single(write.value()) == argument) {
        if ((sameType || takesFieldType()) && (isNamedAsSetter() || onlyStores())) {
          return store;
        }
      } else if (indirect == null
          && sameType
          && (takesFieldType() || property.hasAccessors(field))) {
        indirect = store;
      }
    }
    return isNamedAsSetter() ? indirect : null;
  }

  /** In {@code void count(int n) { total += n; }}, a verb happens to name a field. */
  private boolean isNamedAsSetter() {
    return SetterShapes.isNamedAsSetter(setter.name())
        || !setter.returnType().equals(TypeNames.VOID);
  }

  private boolean onlyStores() {
    return Effects.of(facts).summaryOf(setter).assignedFields().size() == 1;
  }

  /** The argument fills a sibling's object, as that sibling's own setter would. */
  private @Nullable Mismatch storeInHolder(DerivedValues flow) {
    for (Op op : flow.users()) {
      FieldDecl holder =
          op instanceof Call call ? Holders.filledInPlaceOf(expected, call, code, facts) : null;
      if (holder != null
          && property.isSibling(holder)
          && property.hasAccessors(holder)
          && isNamedAsSetter()) {
        return new Mismatch(Mismatch.Kind.STORES_IN_SIBLING, expected, op, holder);
      }
    }
    return null;
  }

  /** The field that the operation assigns or adds to, itself or through a helper. */
  private @Nullable FieldDecl fieldFilledBy(Op op) {
    if (!facts.calls().isHelperCall(op, setter)) {
      FieldEffect effect = Effects.of(facts).directlyBy(op, code);
      boolean fits = effect != null && effect.own() && effect.kind() != FieldEffect.Kind.READS;
      return effect != null && fits && !(op instanceof FieldWrite && expected.isFinal())
          ? effect.field()
          : null;
    }
    Call call = (Call) op;
    MethodDecl helper =
        expected.isFinal() || call.isViaSuper() ? null : facts.calls().targetOf(call);
    for (Op inner : helper == null ? List.<Op>of() : helper.ops()) {
      if (inner instanceof FieldWrite write
          && facts.origins().single(write.value()) instanceof Parameter stored
          && facts.origins().single(call.arguments().get(stored.index())) == argument) {
        return facts.origins().ownField(write);
      }
    }
    FieldDecl named =
        helper != null && SetterShapes.setsProperty(helper, facts)
            ? facts.accessors().fieldNamedBy(helper)
            : null;
    return named != null && property.hasAccessors(named) ? named : null;
  }

  /** Whether the operation at most checks, tidies or logs the argument. */
  private boolean keepsNothing(Op op, Endings endings) {
    if (op instanceof Branch branch) {
      return !endings.canReturnFrom(branch.ifTrue()) || !endings.canReturnFrom(branch.ifFalse());
    }
    if (op instanceof Call call && admitsOneValue(call, endings)) {
      return false;
    } else if (op instanceof Call call) {
      ApiMethod api = facts.api().of(call.method());
      return api.has(MethodTrait.CHECKS)
          || api.has(MethodTrait.LOGS)
          || facts.api().isJdkType(call.method().owner(), TypeTrait.PURE_TYPE);
    }
    return op instanceof Computation;
  }

  /** {@code if (!type.equals(TYPE)) throw ...}: the only value that gets by needs no storing. */
  private boolean admitsOneValue(Call comparison, Endings endings) {
    boolean fixed = false;
    for (Value operand : comparison.operands()) {
      fixed |=
          operand instanceof Constant
              || (operand instanceof FieldRead read && read.receiver() == null);
    }
    for (Op use :
        fixed && JavaMethods.isEquals(comparison.method()) ? comparison.users() : List.<Op>of()) {
      if (use instanceof Branch test && !endings.canReturnFrom(test.targetWhen(0))) {
        return true;
      }
    }
    return false;
  }

  /** A supertype may force a setter on the class, and a deprecated one may be kept for callers. */
  private boolean mayIgnoreArgument() {
    // Where users make no such object, or do not see the method, it is a hook or a stub.
    boolean hook =
        setter.isStatic()
            || setter.owner().has(Modifier.ABSTRACT)
            || (!setter.isPublic() && Exposure.of(facts).isNameableOutsidePackage(setter.owner()));
    if ((hook && Effects.of(facts).summaryOf(setter).fields().isEmpty())
        || onlyWarns()
        || isOneOfManyStubs()) {
      return true;
    }
    for (String ancestor : facts.program().ancestry(setter.owner().name())) {
      TypeDecl type = facts.program().type(ancestor);
      if (type == null || (type != setter.owner() && !type.methods(setter.name()).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** A setter that does nothing but warn refuses the value, like one that only throws. */
  private boolean onlyWarns() {
    boolean warns = false;
    for (Op op : code.body().entry().ops()) {
      warns |= op instanceof Call call && Convention.WARNING.matches(call.method().name());
    }
    return warns && argument.users().isEmpty();
  }

  /** A helper that only reads the field, to repaint or recompute, cannot have stored the value. */
  private boolean isStoredByHelper() {
    for (Op op : setter.ops()) {
      if (facts.calls().isHelperCall(op, setter)) {
        EffectSummary helper = Effects.of(facts).summaryOf(op, code);
        if (facts.origins().inputsOf(op, code.body()).include(argument).isPossible()
            ? property.mayBeUsedBy(helper)
            : helper.runs(setter).isNo() && helper.modifies(expected).isYes()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A class that fills its fields from another object, and leaves several setters empty, is a view.
   */
  private boolean isOneOfManyStubs() {
    int stubs = 0;
    for (MethodDecl method : isEmpty(setter) ? setter.owner().methods() : List.<MethodDecl>of()) {
      stubs += Convention.SETTER.matches(method.name()) && isEmpty(method) ? 1 : 0;
    }
    boolean isCopied = false;
    for (Site<FieldWrite> write :
        stubs >= STUBS_OF_A_VIEW ? facts.writesOf(expected) : List.<Site<FieldWrite>>of()) {
      isCopied |=
          write.method().isConstructor()
              && Accessors.receiverOf(write.op().value()) instanceof Parameter;
    }
    return isCopied;
  }

  private static boolean isEmpty(MethodDecl method) {
    return method.ops().size() == 1 && method.ops().get(0) instanceof Return;
  }
}
