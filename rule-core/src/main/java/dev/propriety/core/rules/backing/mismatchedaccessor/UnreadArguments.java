package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an argument that a setter never reads, and the place where it was due. The witness: two
 * calls with different values change the object in the same way.
 */
final class UnreadArguments {
  private final Facts facts;
  private final Code code;
  private final MethodDecl setter;
  private final Parameter argument;
  private final List<Store> stores;

  private UnreadArguments(Facts facts, Code code, Parameter argument) {
    this.facts = facts;
    this.code = code;
    this.setter = code.method();
    this.argument = argument;
    this.stores = Store.allIn(setter, facts);
  }

  static @Nullable Drop in(MethodDecl setter, Facts facts) {
    Code code = Code.of(setter);
    if (code == null) {
      return null;
    }
    for (Parameter argument : code.body().parameters()) {
      if (isUnread(argument, facts) && changesItsOwnObject(code, facts)) {
        Drop drop = new UnreadArguments(facts, code, argument).find();
        if (drop != null) {
          return drop;
        }
      }
    }
    return OneWayFlag.in(code, facts);
  }

  private static boolean changesItsOwnObject(Code code, Facts facts) {
    MethodDecl method = code.method();
    return new Endings(code.body()).canReturn()
        && (method.returnType().equals(TypeNames.VOID)
            || facts.accessors().returnsThis(method)
            || returnsWhatSetterReturns(code, facts));
  }

  /** {@code return setSpeed(Speed.EXPRESS)}. */
  private static boolean returnsWhatSetterReturns(Code code, Facts facts) {
    for (Value result : Paths.returnedValues(code.body())) {
      MethodDecl callee =
          result instanceof Call call && facts.origins().isThis(call.receiver())
              ? facts.calls().targetOf(call)
              : null;
      if (callee == null || !facts.accessors().returnsThis(callee)) {
        return false;
      }
    }
    return true;
  }

  /** A check for null tells no two values apart. */
  private static boolean isUnread(Parameter argument, Facts facts) {
    for (Op use : argument.users()) {
      boolean rejectsNull =
          use instanceof Call call
              ? call.users().isEmpty() && facts.api().has(call.method(), MethodTrait.CHECKS)
              : use instanceof Branch test
                  && test.testsForNull()
                  && test.targetWhen(0).last() instanceof Throw;
      if (!rejectsNull || TypeNames.isPrimitive(argument.type())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Drop find() {
    for (Store store : stores) {
      if (store.takes(argument, facts) && keepsOldValue(store)) {
        String instead =
            store.op() instanceof FieldWrite
                ? "assigns " + store.target() + " to itself"
                : "passes the old value to " + store.target();
        return Drop.of(setter, argument, store.op(), instead);
      }
    }
    for (Store store : stores) {
      if (store.isConstant(facts) && forwards(store)) {
        return isMeantToForward((Call) store.op()) ? store.asConstantIn(setter, argument) : null;
      }
    }
    if (setter.parameterTypes().size() > 1) {
      return new SeveralValues(facts, setter, stores).dropOf(argument);
    }
    return onlyReplacesInherited() ? null : new FixedChange(facts, code).find(argument, stores);
  }

  /**
   * {@code this.label = label} or {@code setLabel(getLabel())}, where no parameter has that name.
   */
  private boolean keepsOldValue(Store store) {
    Value source = Accessors.receiverOf(store.value());
    if (!Aliases.areSpelledAlike(source, Accessors.receiverOf(store.op()), facts.origins())) {
      return false;
    }
    if (!(store.op() instanceof Call call)) {
      FieldDecl field = facts.accessors().fieldReadBy(store.value());
      return field != null && facts.origins().accesses(store.op(), field);
    }
    String read =
        store.value() instanceof FieldRead field
            ? PropertyNames.ofField(field.field().name())
            : store.value() instanceof Call getter && getter.arguments().isEmpty()
                ? PropertyNames.ofAccessor(getter.method().name())
                : "";
    return call.arguments().size() == 1
        && read.equals(PropertyNames.ofBuilderStep(call.method().name()));
  }

  /** Whether the value stands in the argument's place in a call of a setter of the same name. */
  private boolean forwards(Store store) {
    return store.op() instanceof Call call
        && call.method().name().equals(setter.name())
        // An overload may take more in front, as an index.
        && (store.slot() == argument.index()
            || store.slot() - argument.index()
                == call.arguments().size() - setter.parameterTypes().size())
        && store.takes(argument, facts);
  }

  /** An override that has no other reason to exist is there to pin the value. */
  private boolean isMeantToForward(Call call) {
    if (!call.isViaSuper() || !call.method().returnType().equals(setter.returnType())) {
      return true;
    }
    for (Op op : setter.parameterTypes().size() == 1 ? setter.ops() : List.<Op>of()) {
      if (op instanceof FieldWrite
          || (op instanceof Call other && !other.isViaSuper() && other.users().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** Likewise one that does something fixed in place of a setter that works. */
  private boolean onlyReplacesInherited() {
    for (MethodDecl inherited : facts.program().overriddenBy(setter)) {
      if (!inherited.has(Modifier.ABSTRACT)) {
        return inherited.returnType().equals(setter.returnType());
      }
    }
    return !facts.program().isFullyKnown(setter.owner().name());
  }
}
