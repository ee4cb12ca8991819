package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who fills a lazy field, and whether that happens before its readers are meant to run. */
final class Filling {
  private final Facts facts;
  private final LazyGetter getter;
  private final FieldDecl field;

  Filling(Facts facts, LazyGetter getter) {
    this.facts = facts;
    this.getter = getter;
    this.field = getter.field();
  }

  /** Whether the object that is read can be new and have the field unset. */
  boolean isLeftToGetter(FieldRead read) {
    if (facts.api().marks(field, TypeTrait.KEY_ANNOTATION) || isSwitch()) {
      return false;
    }
    TypeDecl own = read.receiver() instanceof This self ? facts.program().type(self.type()) : null;
    TypeDecl type = own == null ? field.owner() : own;
    if (getterOnlyThrowsIn(type)) {
      return false;
    }
    List<MethodDecl> constructors =
        field.isStatic() ? type.methods(MethodRef.CLASS_INITIALISER) : type.constructors();
    for (MethodDecl constructor : constructors) {
      if (Effects.of(facts).summaryOf(constructor).notFound().isNo()
          && (!isDoneBy(constructor) || isGivenBlank(constructor))) {
        return true;
      }
    }
    return constructors.isEmpty();
  }

  /** The getter asks a hook that only throws, so objects of the type get their value otherwise. */
  private boolean getterOnlyThrowsIn(TypeDecl type) {
    for (Site<FieldWrite> write : Effects.of(facts).summaryOf(getter.method()).writesOf(field)) {
      MethodDecl hook =
          facts.origins().single(write.op().value()) instanceof Call call
                  && facts.origins().isThis(call.receiver())
              ? facts.calls().targetOf(call, type.name())
              : null;
      Body body = hook == null ? null : hook.body();
      if (body != null && !new Endings(body).canReturn()) {
        return true;
      }
    }
    return false;
  }

  /** {@code this(null)}, or a factory's {@code return new Log(null)}. */
  private boolean isGivenBlank(MethodDecl constructor) {
    Code code = Code.of(constructor);
    if (code != null && storesOnlyBlanks(CallPath.from(code))) {
      return true;
    }
    for (Site<Op> site : facts.nestOf(constructor.owner()).callersOf(constructor)) {
      CallPath path =
          site.op() instanceof New made
                  && made.users().size() == 1
                  && made.users().get(0) instanceof Return
              ? CallPath.from(site.code()).into(made, constructor)
              : null;
      if (path != null && storesOnlyBlanks(path)) {
        return true;
      }
    }
    return false;
  }

  private boolean storesOnlyBlanks(CallPath start) {
    CalleeWalk walk = new CalleeWalk(facts.calls(), start);
    for (CallPath path : walk) {
      for (Op op : path.body().ops()) {
        if (Effects.of(facts).summaryOf(op, path.code()).assigns(field).isNo()
            || path.rulesOut(op).isYes()) {
          continue;
        }
        if (op instanceof Call helper) {
          walk.enter(path, helper, CalleeWalk.Once.PER_PATH);
        } else if (!(op instanceof FieldWrite write && isBlank(path.constantOf(write.value())))) {
          return false;
        }
      }
    }
    return walk.isComplete();
  }

  private boolean isBlank(@Nullable Constant value) {
    return value != null
        && getter.tested() == field
        && LazyFields.of(facts).isSentinel(value, getter);
  }

  /** A boolean that is its own test, or is never computed, has no "not yet". */
  private boolean isSwitch() {
    boolean computed = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      computed |= write.op().value() instanceof Op;
    }
    return field.type().equals(TypeNames.BOOLEAN) && (!computed || getter.tested() == field);
  }

  /** Whether the method stores more than the unset value, or the cache of an object it copies. */
  boolean isDoneBy(MethodDecl method) {
    for (Site<FieldWrite> write : Effects.of(facts).summaryOf(method).writesOf(field)) {
      Value value = write.op().value();
      if (!UnsetTest.isReset(write.op())
          && !LazyFields.of(facts).isSentinel(value, getter)
          && !facts.origins().accesses(value, field)) {
        return true;
      }
    }
    return false;
  }

  /** Two lazy getters that make their values from each other: a constructor gives one of them. */
  boolean isOtherFormOf(MethodDecl reader) {
    for (FieldDecl source : Effects.of(facts).summaryOf(getter.method()).fields()) {
      LazyGetter other = source == field ? null : LazyFields.of(facts).getterOf(source);
      if (other != null && other.method() == reader) {
        return true;
      }
    }
    return false;
  }

  /** Whether the class fills the field in a step of its own, on which a reader may rely. */
  boolean hasEarlierPhase() {
    boolean inherited = !facts.program().overriddenBy(getter.method()).isEmpty();
    // A getter that can fail opens or parses something, and its class decides when.
    boolean earlier =
        field.isPublic()
            || !getter.method().thrownTypes().isEmpty()
            || (inherited && isHandedOutWhileBuilt());
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      earlier |= loads(write);
    }
    for (Site<Op> call : facts.nestOf(field.owner()).callersOf(getter.method())) {
      earlier |= getter.kind() != LazyGetter.Kind.DEFAULTS && prepares(call);
    }
    return earlier;
  }

  /** Whether the write gives the field real contents, for which the getter is only a fallback. */
  private boolean loads(Site<FieldWrite> write) {
    MethodDecl writer = write.method();
    Value value = write.op().value();
    boolean contents =
        value instanceof Op op && !op.operands().isEmpty() && !facts.origins().accesses(op, field);
    for (Value operand : contents ? ((Op) value).operands() : List.<Value>of()) {
      contents &= !facts.origins().accesses(operand, field);
    }
    return contents
        && !JavaMethods.buildsObject(writer)
        && !facts.accessors().settersOf(field).contains(writer)
        && !LazyFields.of(facts).runsOnce(write.op(), write.code())
        && (writer == getter.method()
            || !Effects.of(facts).summaryOf(getter.method()).runs(writer).isYes());
  }

  /** A set-up method that always calls the getter, or a call made only for its side effect. */
  private boolean prepares(Site<Op> call) {
    MethodDecl caller = call.method();
    boolean step = caller.returnType().equals(TypeNames.VOID) && !caller.isConstructor();
    if (step
        && (caller.has(Modifier.PROTECTED) || facts.lifecycle().isConstruction(caller).isYes())) {
      return call.op().users().isEmpty()
          || PathCondition.of(call.op(), call.code().body()).isGuarded().isNo();
    }
    boolean onlyTested = true;
    for (Op use : call.op().users()) {
      onlyTested &= use instanceof Branch test && test.testsForNull();
    }
    if (step && onlyTested && caller.parameterTypes().isEmpty()) {
      return true;
    }
    // In "getItems(); items.add(x);" the call prepares no other method.
    for (Op op : caller.ops()) {
      step &= !facts.origins().accesses(op, field);
    }
    return call.op().users().isEmpty() && (step || getter.method().isPrivate());
  }

  /** Whoever is given {@code this} by a constructor may call a getter that a supertype declares. */
  private boolean isHandedOutWhileBuilt() {
    boolean handedOut = false;
    for (MethodDecl constructor : field.owner().constructors()) {
      for (Code code : Effects.of(facts).summaryOf(constructor).reached()) {
        for (Op op : code.body().ops()) {
          handedOut |=
              op instanceof New made
                  && !made.arguments().isEmpty()
                  && made.arguments().get(0) instanceof This
                  && !facts.nestOf(field.owner()).contains(made.type());
        }
      }
    }
    return handedOut;
  }
}
