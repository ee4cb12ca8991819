package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyFill;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether a read of a lazy field is after its value, or only tests, resets or hands on the cache.
 */
final class ReadPurpose {
  private final Facts facts;
  private final LazyGetter getter;

  ReadPurpose(Facts facts, LazyGetter getter) {
    this.facts = facts;
    this.getter = getter;
  }

  /** There a null test is no guard: the answer still depends on whether the getter was called. */
  boolean decidesEquality(MethodDecl method) {
    boolean equality =
        JavaMethods.isHashCode(method.ref())
            || (JavaMethods.isEquals(method.ref()) && method.parameterTypes().size() == 1);
    return equality
        && getter.tested() == getter.field()
        && !TypeNames.isPrimitive(getter.field().type());
  }

  boolean needsValue(Site<FieldRead> read) {
    if (isSetterOrSerialiser(read.method())
        || isPeek(read.method())
        || isCopiedToAnotherInstance(read.op())) {
      return false;
    }
    boolean equality = decidesEquality(read.method());
    boolean used = false;
    for (Op use : facts.origins().usesOf(read.op())) {
      if (!isTest(use)) {
        used |= equality || !toleratesUnset(use, read);
      } else if (!equality) {
        return false;
      }
    }
    return used && !(equality && fillsItself(read.code()));
  }

  /** A second getter that only returns the field exists to look without filling it. */
  private boolean isPeek(MethodDecl method) {
    return method.owner() == getter.field().owner()
        && facts.accessors().isGetter(method)
        && method.ops().size() == 2
        && facts.accessors().fieldReturnedBy(method) == getter.field();
  }

  /** A setter reads the old value to compare or announce it; a serialiser stores what there is. */
  private boolean isSetterOrSerialiser(MethodDecl method) {
    return (facts.accessors().isSetter(method)
            && facts.accessors().fieldNamedBy(method) == getter.field())
        || JavaMethods.serialises(method.ref());
  }

  /** A comparison with the sentinel, {@code f instanceof T}, or {@code Double.isNaN(f)}. */
  private boolean isTest(Op use) {
    if (use instanceof Computation test) {
      return test.operator() == Computation.Operator.INSTANCE_OF;
    }
    Op test = use instanceof Call && use.users().size() == 1 ? use.users().get(0) : use;
    UnsetTest unset = UnsetTest.of(test, facts);
    return unset != null
        ? !unset.unboxes(getter.field())
        : UnsetTest.isNullSafeQuery(use, getter.field(), facts);
  }

  /** The value is only saved and put back, compared, released, or tested for null further on. */
  private boolean toleratesUnset(Op use, Site<FieldRead> read) {
    if (use instanceof FieldWrite restore) {
      return facts.program().field(restore.field()) == getter.field();
    }
    if (use instanceof Branch comparison) {
      return asksIfArgumentIsOurs(comparison);
    }
    if (use instanceof ArrayWrite write && write.array() instanceof NewArray array) {
      return hasElementsTested(array);
    }
    if (!(use instanceof Invocation call) || call.receiver() == read.op()) {
      return false;
    }
    int index = call.arguments().indexOf(read.op());
    return index >= 0
        && (testsForNull(call, index) || closesQuietly(call) || isResetAfter(call, read.code()));
  }

  /** {@code for (Part part : new Part[] {head, tail}) if (part != null) ...} */
  private static boolean hasElementsTested(NewArray array) {
    for (Op element : array.users()) {
      for (Op use : element instanceof ArrayRead ? element.users() : List.<Op>of()) {
        if (use instanceof Branch test && test.testsForNull()) {
          return true;
        }
      }
    }
    return false;
  }

  /** {@code argument == field}: nobody can hold an object that has not been made yet. */
  private boolean asksIfArgumentIsOurs(Branch comparison) {
    String type = getter.field().type();
    return !TypeNames.isPrimitive(type)
        && !facts.program().isSubtype(type, TypeNames.NUMBER)
        && !facts.program().isSubtype(type, TypeNames.ENUM)
        && (comparison.left() instanceof Parameter || comparison.right() instanceof Parameter);
  }

  /** Static helpers such as {@code closeQuietly} exist to take null. */
  private static boolean closesQuietly(Invocation call) {
    return call.receiver() == null && Convention.QUIET_CLOSE.matches(call.method().name());
  }

  private boolean testsForNull(Invocation call, int index) {
    MethodDecl callee = facts.calls().targetOf(call);
    Body body = callee == null ? null : callee.body();
    if (body == null || index >= body.parameters().size()) {
      return false;
    }
    for (Op use : body.parameters().get(index).users()) {
      if (use instanceof Branch test && test.testsForNull()) {
        // A helper that throws on null is no more tolerant than a direct use.
        return new Endings(body).canReturnFrom(test.targetWhen(0));
      }
    }
    return false;
  }

  private boolean isResetAfter(Op use, Code code) {
    for (Op op : code.body().ops()) {
      if (op instanceof FieldWrite write
          && UnsetTest.isReset(write)
          && facts.program().field(write.field()) == getter.field()
          && code.body().dominators().dominates(use, write)) {
        return true;
      }
    }
    return false;
  }

  private boolean fillsItself(Code code) {
    for (LazyFill fill : LazyFields.of(facts).fillsIn(code)) {
      if (fill.filled().contains(getter.field())) {
        return true;
      }
    }
    return false;
  }

  private boolean isCopiedToAnotherInstance(FieldRead read) {
    Set<Value> carriers = new HashSet<>();
    Deque<Op> pending = new ArrayDeque<>(read.users());
    while (!pending.isEmpty()) {
      Op use = pending.remove();
      if (use instanceof FieldWrite write) {
        if (write.field().name().equals(read.field().name())
            && write.receiver() != read.receiver()) {
          return true;
        }
      } else if (use instanceof Invocation call && takesCache(call, read)) {
        return true;
      } else if (isNullTolerantStep(use, read) && carriers.add(use)) {
        pending.addAll(use.users());
      }
    }
    return false;
  }

  /** A merge, or a static copying helper; a call on the value itself would fail if it is unset. */
  private static boolean isNullTolerantStep(Op use, FieldRead read) {
    return use instanceof Merge
        || (use instanceof Call call && call.receiver() == null && call.arguments().contains(read));
  }

  private boolean takesCache(Invocation call, FieldRead read) {
    if (call.method().isConstructor()) {
      return facts.program().isSubtype(call.method().owner(), getter.field().owner().name());
    }
    MethodDecl callee =
        call.receiver() == read.receiver() ? null : facts.program().method(call.method());
    return callee != null && facts.accessors().settersOf(getter.field()).contains(callee);
  }
}
