package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.PathSearch;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether a read of a lazy field can happen before anything has filled it. */
final class EarlyReads {
  private final Facts facts;
  private final LazyGetter getter;
  private final Map<MethodDecl, Boolean> settling = new HashMap<>();

  EarlyReads(Facts facts, LazyGetter getter) {
    this.facts = facts;
    this.getter = getter;
  }

  /**
   * Whether some path from outside the class reaches the read without passing the getter, an
   * assignment or, if {@code testsGuard}, a test of the field.
   */
  boolean canBeEarly(Site<FieldRead> read, boolean testsGuard) {
    CallerWalk<Step> walk = facts.callerWalk();
    if (isEarly(new Step(read.code(), read.op(), read.op().receiver()), testsGuard, walk)) {
      return true;
    }
    for (CallerWalk.Caller<Step> caller : walk) {
      Value inCallee = caller.carried().object();
      Value object =
          inCallee == null || !(caller.op() instanceof Call)
              ? null
              : caller.operandFor(facts.origins().single(inCallee));
      if (isEarly(new Step(caller.code(), caller.op(), object), testsGuard, walk)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An operation that needs the field of an object filled.
   *
   * @param object null if the field is static or the object is not known in this code
   */
  private record Step(Code code, Op op, @Nullable Value object) {}

  /** Where only the nest can run the code, the question goes on to the places that do. */
  private boolean isEarly(Step step, boolean testsGuard, CallerWalk<Step> walk) {
    MethodDecl method = step.code().method();
    if (!isReachedUnfilled(step, testsGuard)) {
      return false;
    }
    if (step.code().isDeferred()) {
      walk.climb(step.code(), step);
    } else if (facts.lifecycle().isTeardown(method).isPossible()
        || Effects.of(facts).summaryOf(getter.method()).runs(method).isYes()) {
      return false;
    } else if (method.isPrivate()
        || (method.has(Modifier.PROTECTED) && method.owner().has(Modifier.ABSTRACT))) {
      // An abstract class and its subclasses agree on the order of its protected steps.
      walk.climb(method, step);
    } else if (isInnerHelperClass(method.owner())) {
      walk.climbToCreations(method.owner(), new Step(step.code(), step.op(), null));
    } else {
      return true;
    }
    return false;
  }

  /** An iterator or view that only this class creates exists only after what precedes that. */
  private boolean isInnerHelperClass(TypeDecl type) {
    TypeDetails.Nesting nesting = type.details().nesting();
    return type != getter.field().owner()
        && nesting != TypeDetails.Nesting.TOP_LEVEL
        && (nesting != TypeDetails.Nesting.MEMBER || type.isPrivate());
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
      return facts.origins().accesses(write, getter.field()) && maybeSame(write.receiver(), object);
    }
    if (!(op instanceof Invocation call) || !isOfOurClass(call.method().owner())) {
      return false;
    }
    MethodDecl callee = facts.program().method(call.method());
    return callee != null
        && (maybeSame(call.receiver(), object) || call.arguments().contains(object))
        && (testsGuard
            ? settles(callee)
            : Effects.of(facts).summaryOf(callee).runs(getter.method()).isYes());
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
      EffectSummary summary = Effects.of(facts).summaryOf(method);
      known = summary.notFound().isPossible();
      for (Code helper : summary.reached()) {
        known |= overridesGetter(helper.method());
        for (Op op : helper.body().ops()) {
          known |=
              tests(op)
                  || (op instanceof FieldWrite write
                      && facts.origins().accesses(write, getter.field())
                      && !UnsetTest.isReset(write));
          known |=
              op instanceof Return exit
                  && getter.tested() != getter.field()
                  && exit.value() instanceof FieldRead flag
                  && facts.origins().accesses(flag, getter.tested());
        }
      }
      settling.put(method, known);
    }
    return known;
  }

  private boolean overridesGetter(MethodDecl method) {
    return method.name().equals(getter.method().name()) && method.parameterTypes().isEmpty();
  }

  private boolean tests(Op op) {
    if (op instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
      return test.operands().get(0) instanceof FieldRead read
          && facts.origins().accesses(read, getter.field());
    }
    UnsetTest test = UnsetTest.of(op, facts);
    if (test == null) {
      return UnsetTest.isNullSafeQuery(op, getter.field(), facts);
    }
    return !test.unboxes(getter.field())
        && (test.field() == getter.field() || test.field() == getter.tested());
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
