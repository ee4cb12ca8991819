package dev.propriety.core.facts.lazy;

import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Nest;
import dev.propriety.core.facts.PathSearch;
import dev.propriety.core.facts.Site;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.model.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a read of a lazy field can happen before anything has filled it. */
public final class EarlyReads {
  private final Facts facts;
  private final Helpers helpers;
  private final LazyGetter getter;
  private final Map<MethodDecl, Boolean> settling = new HashMap<>();

  public EarlyReads(Facts facts, LazyGetter getter) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
    this.getter = getter;
  }

  /**
   * Whether some path from outside the class reaches the read without passing the getter, an
   * assignment or, if {@code testsGuard}, a test of the field.
   */
  public boolean canBeEarly(Site<FieldRead> read, boolean testsGuard) {
    Set<Op> seen = new HashSet<>();
    Deque<Step> pending = new ArrayDeque<>();
    pending.add(new Step(read.code(), read.op(), read.op().receiver()));
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      if (!seen.add(step.op()) || !isReachedUnfilled(step, testsGuard)) {
        continue;
      }
      List<Step> callers = callersOf(step);
      if (callers == null) {
        return true;
      }
      pending.addAll(callers);
    }
    return false;
  }

  /**
   * An operation that needs the field of an object filled.
   *
   * @param object null if the field is static or the object is not known in this code
   */
  private record Step(Code code, Op op, @Nullable Value object) {}

  /** The places that alone run this code; null if code outside the class can. */
  private @Nullable List<Step> callersOf(Step step) {
    Code code = step.code();
    Code parent = code.parent();
    if (parent != null) {
      return List.of(new Step(parent, Objects.requireNonNull(code.closure()), null));
    }
    MethodDecl method = code.method();
    Nest nest = facts.nestOf(method.owner());
    List<Step> callers = new ArrayList<>();
    if (facts.lifecycle().isTeardown(method)
        || helpers.reachedFrom(getter.method()).contains(method)) {
      return callers;
    }
    // An abstract class and its subclasses agree on the order of its protected steps.
    if (method.isPrivate()
        || (method.has(Modifier.PROTECTED) && method.owner().has(Modifier.ABSTRACT))) {
      for (Site<Op> caller : nest.callersOf(method)) {
        callers.add(
            new Step(caller.code(), caller.op(), objectInCaller(step.object(), caller.op())));
      }
      return callers;
    }
    if (!isInnerHelperClass(method.owner())) {
      return null;
    }
    for (MethodDecl constructor : method.owner().constructors()) {
      for (Site<Op> creation : nest.callersOf(constructor)) {
        callers.add(new Step(creation.code(), creation.op(), null));
      }
    }
    // An anonymous class's constructor is not resolved alike everywhere, so look for its type.
    return callers.isEmpty() ? creationsOf(method.owner(), nest) : callers;
  }

  private List<Step> creationsOf(TypeDecl type, Nest nest) {
    List<Step> creations = new ArrayList<>();
    for (TypeDecl member : nest.types()) {
      for (Code code : facts.codes().in(member)) {
        for (Op op : code.body().ops()) {
          if (op instanceof New created && created.type().equals(type.name())) {
            creations.add(new Step(code, op, null));
          }
        }
      }
    }
    return creations;
  }

  /** An iterator or view that only this class creates exists only after what precedes that. */
  private boolean isInnerHelperClass(TypeDecl type) {
    TypeDetails.Nesting nesting = type.details().nesting();
    return type != getter.field().owner()
        && nesting != TypeDetails.Nesting.TOP_LEVEL
        && (nesting != TypeDetails.Nesting.MEMBER || type.isPrivate());
  }

  private @Nullable Value objectInCaller(@Nullable Value object, Op caller) {
    if (object == null || !(caller instanceof Invocation call)) {
      return null;
    }
    if (facts.origins().single(object) instanceof Parameter parameter) {
      return parameter.index() < call.arguments().size()
          ? call.arguments().get(parameter.index())
          : null;
    }
    return facts.origins().isThis(object) ? call.receiver() : null;
  }

  private boolean isReachedUnfilled(Step step, boolean testsGuard) {
    return new PathSearch() {
      @Override
      protected boolean isGoal(Op op) {
        return op == step.op();
      }

      @Override
      protected boolean stopsAt(Op op) {
        return fills(op, step.object(), testsGuard) || (testsGuard && tests(op));
      }

      @Override
      protected boolean followsExceptions() {
        return false;
      }
    }.existsFrom(step.code().body().entry());
  }

  private boolean fills(Op op, @Nullable Value object, boolean testsGuard) {
    if (op instanceof FieldWrite write) {
      return names(write, getter.field()) && maybeSame(write.receiver(), object);
    }
    if (!(op instanceof Invocation call) || !isOfOurClass(call.method().owner())) {
      return false;
    }
    MethodDecl callee = facts.program().method(call.method());
    return callee != null
        && (maybeSame(call.receiver(), object) || call.arguments().contains(object))
        && (testsGuard ? settles(callee) : helpers.reachedFrom(callee).contains(getter.method()));
  }

  private boolean isOfOurClass(String type) {
    TypeDecl owner = getter.field().owner();
    return TypeNames.isJdk(type) == TypeNames.isJdk(owner.name())
        && (facts.nestOf(owner).contains(type) || facts.program().isSubtype(type, owner.name()));
  }

  /** Whether the method may fill the field or find out whether it is filled. */
  private boolean settles(MethodDecl method) {
    Boolean known = settling.get(method);
    if (known == null) {
      known = false;
      for (MethodDecl helper : helpers.reachedFrom(method)) {
        known |= helper == getter.method() || overridesGetter(helper);
        for (Op op : Helpers.opsOf(helper)) {
          known |=
              tests(op)
                  || (op instanceof FieldWrite write
                      && names(write, getter.field())
                      && !isReset(write));
          known |=
              op instanceof Return exit
                  && getter.tested() != getter.field()
                  && exit.value() instanceof FieldRead flag
                  && names(flag, getter.tested());
        }
      }
      settling.put(method, known);
    }
    return known;
  }

  private boolean overridesGetter(MethodDecl method) {
    return method.name().equals(getter.method().name()) && method.parameterTypes().isEmpty();
  }

  /** Whether the write stores what the getter takes for "not yet". */
  public static boolean isReset(FieldWrite write) {
    return write.value() instanceof Constant constant
        && (constant.isNull()
            || constant.isNumber(0)
            || constant.isNumber(-1)
            || constant.isNumber(Double.NaN));
  }

  private boolean tests(Op op) {
    if (op instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
      return test.operands().get(0) instanceof FieldRead read && names(read, getter.field());
    }
    UnsetTest test = UnsetTest.of(op, facts);
    if (test == null) {
      return UnsetTest.isNullSafeQuery(op, getter.field(), facts);
    }
    return !test.unboxes(getter.field())
        && (test.field() == getter.field() || test.field() == getter.tested());
  }

  private boolean names(FieldAccess access, FieldDecl field) {
    return access.field().name().equals(field.name())
        && facts.program().field(access.field()) == field;
  }

  /** Only {@code this} against something else, or two parameters, are surely different objects. */
  private boolean maybeSame(@Nullable Value one, @Nullable Value other) {
    if (one == null || other == null) {
      return true;
    }
    Value left = facts.origins().single(one);
    Value right = facts.origins().single(other);
    if (left instanceof Parameter && right instanceof Parameter) {
      return left == right;
    }
    return (left instanceof This) == (right instanceof This);
  }
}
