package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;

/** Whether the user of a copy can give a field a value of their choice, and see it again. */
final class UserProperty {
  /** Where a stored value comes from, from closest to the user to furthest. */
  private enum Source {
    ARGUMENT,
    COMPUTED_FROM_ARGUMENT,
    /** Other fields, or what other objects make of an argument. */
    WORKED_OUT,
    NONE
  }

  private final FieldDecl field;
  private final Copy copy;
  private final boolean isNode;
  private final Facts facts;

  /** A node, which has links to others, also keeps fields for the code that places it. */
  UserProperty(FieldDecl field, Copy copy, boolean isNode, Facts facts) {
    this.field = field;
    this.copy = copy;
    this.isNode = isNode;
    this.facts = facts;
  }

  boolean canBeSetAndSeen() {
    boolean lazy = LazyFields.of(facts).isLazy(field);
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.op().isInitialiser()
          && (!lazy || isRunBySetter(write.method()))
          && isMadeForUser(write, List.of(write.op().value()))) {
        return true;
      }
    }
    List<InPlaceChange> changes = InPlaceChanges.of(facts).to(field, facts.nestOf(field.owner()));
    for (InPlaceChange change : changes) {
      if ((change.adds() || LazyFields.of(facts).getterOf(field) == null)
          && isMadeForUser(change.site(), change.site().op().operands())) {
        return true;
      }
    }
    return (changes.isEmpty() && isLiveCollection()) || (!lazy && !isNode && isOpenField());
  }

  private boolean isRunBySetter(MethodDecl writer) {
    for (MethodDecl setter : facts.accessors().settersOf(field)) {
      if (Effects.of(facts).summaryOf(setter).runs(writer).isYes()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call that a user can make leads to the store, and decides what is stored. */
  private boolean isMadeForUser(Site<? extends Op> store, List<Value> values) {
    Source source = sourceOf(values, store.code());
    if (source == Source.NONE || isEntry(store.code())) {
      return source != Source.NONE && setsAndShows(store, source, store);
    }
    CallerWalk<Source> walk = facts.callerWalk();
    walk.climb(store.code(), source);
    for (CallerWalk.Caller<Source> caller : walk) {
      // A lambda gets its arguments from the call that it is passed to, as in forEach.
      Op step = caller.op();
      step = step instanceof Closure && step.users().size() == 1 ? step.users().get(0) : step;
      Source here = sourceOf(step.operands(), caller.code());
      Source passed = here.compareTo(caller.carried()) > 0 ? here : caller.carried();
      if (passed != Source.NONE && !isEntry(caller.code())) {
        walk.climb(caller.code(), passed);
      } else if (passed != Source.NONE
          && setsAndShows(new Site<>(caller.code(), step), passed, store)) {
        return true;
      }
    }
    return false;
  }

  private Source sourceOf(List<Value> values, Code code) {
    boolean fromArgument = false;
    boolean fromState = false;
    boolean asksOthers = false;
    for (Value input : facts.origins().inputsOf(values, code.body())) {
      if (input instanceof Parameter || input instanceof Captured) {
        for (Value value : values) {
          if (facts.origins().canBe(value, input)) {
            return Source.ARGUMENT;
          }
        }
        fromArgument = true;
      }
      fromState |= input instanceof This;
      asksOthers |= input instanceof Call call && call.receiver() != null && Calls.leavesJdk(call);
    }
    if (fromArgument && !asksOthers) {
      return Source.COMPUTED_FROM_ARGUMENT;
    }
    return fromArgument || fromState ? Source.WORKED_OUT : Source.NONE;
  }

  private boolean isEntry(Code code) {
    return !code.isDeferred() && (code.method().isConstructor() || isVisible(code.method()));
  }

  private boolean setsAndShows(Site<? extends Op> step, Source source, Site<? extends Op> store) {
    MethodDecl method = step.method();
    if (!takesUsersValue(method) || isBookkeepingIn(method)) {
      return false;
    }
    boolean onlySets =
        method.isConstructor()
            || facts.accessors().isSetter(method)
            || (onlyStores(step.code(), step.op())
                && (source != Source.WORKED_OUT || onlyStores(store.code(), store.op())));
    boolean fillsArray = !(store.op() instanceof FieldWrite) && TypeNames.isArray(field.type());
    boolean keepsArgument = onlySets && source == Source.ARGUMENT && !fillsArray;
    if (facts.accessors().settersOf(field).contains(method)
        || (keepsArgument && isCommand(method))) {
      // A value acts through what the class does with it; an object may be a mere collaborator.
      return isValue() || isShown() || !isRead();
    }
    if (isCommand(method)) {
      return (onlySets || method.isStatic() || (source != Source.WORKED_OUT && isValue()))
          && isShown();
    }
    // A method with a result assigns fields to keep its place, unless it reads in a payload.
    return (store.op() instanceof FieldWrite
            ? TypeNames.isArray(field.type())
            : source == Source.ARGUMENT)
        && isShown();
  }

  /** Another object of the class can only pass on what it was given. */
  private boolean takesUsersValue(MethodDecl method) {
    return !method.parameterTypes().isEmpty()
        && !method.parameterTypes().contains(copy.type().name())
        && !method.has(Declaration.DEPRECATED)
        && !(method.isConstructor() && method.owner() != copy.type());
  }

  /** Containers and frameworks hand their members objects, or call an interface's setters. */
  private boolean isBookkeepingIn(MethodDecl method) {
    if (!isNode && !isIgnoredByEquals()) {
      return false;
    }
    boolean ofInterface = false;
    for (MethodDecl overridden : facts.program().overriddenBy(method)) {
      ofInterface |= overridden.owner().has(Modifier.INTERFACE);
    }
    return ofInterface || !isValue();
  }

  private boolean isIgnoredByEquals() {
    return isComparedByEquals(field, facts).isNo();
  }

  /** Unknown in a class that has no {@code equals}. */
  static Answer isComparedByEquals(FieldDecl field, Facts facts) {
    MethodDecl equals = field.owner().method("equals", List.of(TypeNames.OBJECT));
    return equals == null
        ? Answer.UNKNOWN
        : Answer.of(Effects.of(facts).summaryOf(equals).fields().contains(field));
  }

  private boolean isCommand(MethodDecl method) {
    String result = method.returnType();
    return result.equals(TypeNames.VOID)
        || result.equals(TypeNames.BOOLEAN)
        || (!result.equals(TypeNames.OBJECT)
            && facts.program().isSubtype(copy.type().name(), result));
  }

  private static boolean onlyStores(Code code, Op step) {
    for (Op op : code.body().ops()) {
      if (op != step && op instanceof Call call && call.receiver() != null) {
        return false;
      }
    }
    return true;
  }

  /** As in JAXB's classes: the getter hands out a collection that only its callers ever fill. */
  private boolean isLiveCollection() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!(write.op().value() instanceof New created
          && TypeNames.isJdk(created.type())
          && created.arguments().isEmpty()
          && created.users().size() == 1
          && (write.method().isConstructor() || onlyStores(write.code(), created)))) {
        return false;
      }
    }
    for (MethodDecl getter : facts.accessors().gettersOf(field)) {
      if (isVisible(getter) && facts.accessors().fieldReturnedBy(getter) == field) {
        return MutableTypes.of(facts).isCollection(field.type());
      }
    }
    return false;
  }

  private boolean isOpenField() {
    return field.owner() == copy.type()
        && isVisible(field)
        && !isIgnoredByEquals()
        && !field.has(Modifier.FINAL | Modifier.PROTECTED)
        && (isValue() || !isRead() || isShown());
  }

  /** Whether a getter returns it, {@code equals} compares it, or a method writes it out. */
  private boolean isShown() {
    CallerWalk<Op> walk = facts.callerWalk();
    for (Site<FieldAccess> read : facts.nestOf(field.owner()).accessesOf(field)) {
      if (read.op() instanceof FieldRead && shows(read.op(), read.code(), walk)) {
        return true;
      }
    }
    for (CallerWalk.Caller<Op> caller : walk) {
      if (shows(caller.op(), caller.code(), walk)) {
        return true;
      }
    }
    return false;
  }

  /** A private method that returns the value leaves it to its callers. */
  private boolean shows(Op value, Code code, CallerWalk<Op> walk) {
    MethodDecl method = code.method();
    for (Op use : new DerivedValues(value, code.body()).users()) {
      if (method.isPrivate()
          && use instanceof Return exit
          && facts.origins().canBe(exit.value(), value)) {
        walk.climb(method, value);
      } else if (isVisible(method)
          && (JavaMethods.isEquals(method.ref())
              || (use instanceof Return ? returnsIt(method) : writesOut(use, value, code)))) {
        return true;
      }
    }
    return false;
  }

  /** A getter that merely asks a collaborator, which a setter put there, does not show it. */
  private boolean returnsIt(MethodDecl method) {
    return method.parameterTypes().isEmpty()
        && !JavaMethods.isToString(method.ref())
        && !method.returnType().equals(copy.type().name())
        && (isValue()
            || method.returnType().equals(field.type())
            || (facts.accessors().isGetter(method)
                && facts.accessors().settersOf(field).isEmpty()));
  }

  /** As in {@code out.writeInt(size)}. */
  private boolean writesOut(Op use, Op value, Code code) {
    return use instanceof Call call
        && code.method().returnType().equals(TypeNames.VOID)
        && call.arguments().contains(value)
        && !Collections.disjoint(call.operands(), code.body().parameters())
        && isValue();
  }

  private boolean isRead() {
    return facts.nestOf(field.owner()).accessesOf(field).size() > facts.writesOf(field).size();
  }

  /** Whether the field holds data, as opposed to an object that the class may merely work with. */
  boolean isValue() {
    TypeDecl type = facts.program().type(field.type());
    return TypeNames.isScalar(field.type())
        || MutableTypes.of(facts).isKnownMutableValue(field.type())
        || (type != null
            && (type.kind() == TypeDetails.Kind.ENUM
                || type.kind() == TypeDetails.Kind.RECORD
                || (TypeNames.isJdk(type.name())
                    && (type.isFinal() || facts.api().has(type.name(), TypeTrait.VALUE_TYPE)))));
  }

  /** Whether everyone who can make the copy can also use the member. */
  private boolean isVisible(Declaration member) {
    if (member.isPublic() || member.isPrivate()) {
      return member.isPublic();
    }
    return !Exposure.of(facts).isNameableOutsidePackage(copy.type())
        || !copy.method().has(Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)
        || (copy.method().has(Modifier.PROTECTED) && member.has(Modifier.PROTECTED));
  }
}
