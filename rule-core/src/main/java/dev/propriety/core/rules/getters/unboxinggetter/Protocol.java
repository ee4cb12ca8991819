package dev.propriety.core.rules.getters.unboxinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rules.getters.unboxinggetter.FieldRun.State;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;

/** What a class shows of when its boxed field is meant to be filled, and by whom. */
final class Protocol {
  private final Facts facts;
  private final MethodDecl getter;
  private final FieldDecl field;

  Protocol(Facts facts, MethodDecl getter, FieldDecl field) {
    this.facts = facts;
    this.getter = getter;
    this.field = field;
  }

  /** With a {@code hasSeat()}, the getter has a precondition that callers can test. */
  boolean letsCallersAsk() {
    boolean derived = facts.accessors().fieldNamedBy(getter) != field;
    for (Site<Op> read : reads()) {
      MethodDecl method = read.method();
      if (method == getter || !method.parameterTypes().isEmpty() || method.isPrivate()) {
        continue;
      }
      if (method.returnType().equals(TypeNames.BOOLEAN)
          ? isTested(read)
          : derived
              && method.returnType().equals(field.type())
              && facts.accessors().fieldReturnedBy(method) == field) {
        return true;
      }
    }
    return false;
  }

  /** Whether other code is to fill the field before it is read: a framework, or a subclass. */
  boolean leavesItToOthers() {
    Exposure exposure = Exposure.of(facts);
    List<MethodDecl> setters = facts.accessors().settersOf(field);
    boolean managed = exposure.isManaged(field.owner()) || exposure.isManaged(getter);
    for (MethodDecl setter : setters) {
      managed |= exposure.isManaged(setter);
    }
    return exposure.isManaged(field)
        || (managed && !isOptional())
        || (getter.owner().has(Modifier.ABSTRACT) && (!field.isPrivate() || isWrittenByMethod()))
        || (!field.isPrivate() && setters.isEmpty())
        || !facts.nestOf(field.owner()).isComplete();
  }

  private boolean isWrittenByMethod() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.method().isConstructor()) {
        return true;
      }
    }
    return false;
  }

  /** Whether no code gives the field a value, so that only reflection could. */
  boolean isNeverFilled() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!(write.op().value() instanceof Constant constant && constant.isNull())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the class rejects a missing value, as a builder does with a required setting. */
  boolean requiresIt() {
    for (Site<Op> read : reads()) {
      if (Effects.of(facts).rejectionOf(read.op(), read.code()).known() == Rejection.Extent.NULL) {
        return true;
      }
    }
    return false;
  }

  /** Whether the field is the result of a step, such as {@code run()}, that callers take first. */
  boolean fillsItInALaterStep() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      MethodDecl method = write.method();
      Value value = facts.origins().single(write.op().value());
      boolean workedOut =
          value instanceof Op && !(value instanceof FieldRead read && read.receiver() == null);
      if (workedOut
          && !method.isConstructor()
          && !facts.accessors().isSetter(method)
          && !maySkip(method)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some arguments make the step return and leave the field null. */
  private boolean maySkip(MethodDecl step) {
    Code code = step.parameterTypes().isEmpty() || step.isStatic() ? null : Code.of(step);
    if (code == null || step.isPrivate() || step.owner() != field.owner()) {
      return false;
    }
    return new FieldRun(facts, field)
        .endsOf(CallPath.from(code), State.UNASSIGNED)
        .contains(State.UNASSIGNED);
  }

  /** Whether the class's own work tests for null, so that it is a state which can last. */
  private boolean isOptional() {
    for (Site<Op> read : reads()) {
      if (isTested(read) && !JavaMethods.treatsAsValue(read.method().ref())) {
        return true;
      }
    }
    return false;
  }

  private boolean isTested(Site<Op> read) {
    for (Op use : read.op().users()) {
      if (facts.origins().isNullTest(use, read.op())) {
        return true;
      }
    }
    return false;
  }

  private List<Site<Op>> reads() {
    return facts.accessors().readsOf(field, facts.nestOf(field.owner()));
  }
}
