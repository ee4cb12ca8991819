package dev.propriety.core.facts.handouts;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.ownership.Aliases;
import dev.propriety.core.facts.ownership.Mutation;
import dev.propriety.core.facts.ownership.Mutations;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Dominators;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a caller does that shows it knows what the getter returns. */
public final class Precautions {
  private static final Set<String> CATCH_UNSUPPORTED =
      Set.of(
          Rejections.UNSUPPORTED,
          "java.lang.RuntimeException",
          "java.lang.Exception",
          TypeNames.THROWABLE);

  private final Facts facts;

  public Precautions(Facts facts) {
    this.facts = facts;
  }

  /** Whether the code first asks the owner if there is something, or gives it something. */
  public boolean rulesOutAbsence(Handout handout, Op change, Code code) {
    Call getter = handout.call();
    for (Op op : code.body().ops()) {
      if (op instanceof Branch test && guards(test, change, code.body())) {
        for (Value input : facts.origins().inputsOf(test, code.body())) {
          if (input instanceof Call asked && showsPresence(asked, handout)) {
            return true;
          }
        }
      } else if (op instanceof Invocation earlier
          && op != getter
          && actsOnOwner(earlier, getter)
          && Paths.canFollow(op, getter)
          && fills(earlier, handout.stateField(), code)) {
        return true;
      }
    }
    return false;
  }

  private static boolean guards(Branch test, Op change, Body body) {
    Dominators dominators = body.dominators();
    return dominators.edgeDominates(test.block(), test.ifTrue(), change.block())
        || dominators.edgeDominates(test.block(), test.ifFalse(), change.block());
  }

  private boolean showsPresence(Call asked, Handout handout) {
    Call getter = handout.call();
    if (Aliases.areSpelledAlike(asked.receiver(), getter, facts.origins())) {
      return asked.arguments().isEmpty() && facts.api().has(asked.method(), MethodTrait.LOOKS_UP);
    }
    if (asked.method().equals(getter.method()) || !actsOnOwner(asked, getter)) {
      return false;
    }
    FieldDecl state = handout.stateField();
    MethodDecl method = facts.program().method(asked.method());
    return state == null || method == null || reads(method, state);
  }

  private boolean reads(MethodDecl method, FieldDecl field) {
    Helpers helpers = Helpers.of(facts);
    for (MethodDecl helper : helpers.reachedFrom(method)) {
      for (Op op : Helpers.opsOf(helper)) {
        if (helpers.ownField(op) == field) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean actsOnOwner(Invocation other, Call getter) {
    Value owner = getter.receiver();
    return owner != null
        && Aliases.areSpelledAlike(
            other instanceof New ? other : other.receiver(), owner, facts.origins());
  }

  private boolean fills(Invocation earlier, @Nullable FieldDecl state, Code code) {
    if (earlier instanceof New) {
      for (Value argument : earlier.arguments()) {
        if (state != null && state.type().equals(argument.type())) {
          return true;
        }
      }
      return false;
    }
    for (Mutation mutation : Mutations.of(facts).effectsOf(earlier, code).mutations()) {
      if (state == null || mutation.affectedField() == state) {
        return true;
      }
    }
    return false;
  }

  /** Whether the code first tests the class of the value. */
  public boolean testsClassOf(Value value) {
    for (Op use : value.users()) {
      if (use instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a test that changes the copy and asks again, to show that it was a copy. */
  public boolean provesIndependence(Call getter, Op change, Code code) {
    if (code.method().annotation("Test") == null && !isInTestCase(code.method())) {
      return false;
    }
    for (Op op : code.body().ops()) {
      if (op instanceof Call later
          && op != getter
          && actsOnOwner(later, getter)
          && Paths.canFollow(change, later)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInTestCase(MethodDecl method) {
    return method.annotation("ParameterizedTest") != null
        || (method.name().startsWith("test")
            && facts.program().isSubtype(method.owner().name(), "junit.framework.TestCase"));
  }

  /** Whether an UnsupportedOperationException from the operation is caught or asserted. */
  public boolean expectsFailure(Op op, Code code) {
    if (expectsFailureHere(op, code)) {
      return true;
    }
    MethodDecl method = code.method();
    List<Site<Op>> callers =
        method.isPrivate() ? facts.nestOf(method.owner()).callersOf(method) : List.of();
    for (Site<Op> caller : callers) {
      if (!expectsFailureHere(caller.op(), caller.code())
          && !(caller.op() instanceof Closure reference && isGivenToAssertion(reference))) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  private boolean expectsFailureHere(Op op, Code code) {
    Op step = op;
    for (Code around = code; around != null && step != null; around = around.parent()) {
      if (isCaught(step) || (step instanceof Closure closure && isGivenToAssertion(closure))) {
        return true;
      }
      step = around.closure();
    }
    // The annotation of JUnit 4 and of TestNG can name the exception, which the model does not
    // show.
    Annotation test = code.method().annotation("Test");
    if (test != null && !test.type().startsWith("org.junit.jupiter.")) {
      return true;
    }
    for (MethodDecl inherited : facts.program().overriddenBy(code.method())) {
      if (inherited.thrownTypes().contains(TypeNames.THROWABLE)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCaught(Op op) {
    for (Handler handler : op.block().handlers()) {
      if (!Collections.disjoint(CATCH_UNSUPPORTED, handler.types())) {
        return true;
      }
    }
    return false;
  }

  private boolean isGivenToAssertion(Closure closure) {
    for (Op use : facts.origins().usesOf(closure)) {
      if (use instanceof Call call && (namesFailure(call) || catchesFailure(call))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesFailure(Call call) {
    for (Value argument : call.arguments()) {
      if (argument instanceof Constant constant
          && constant.value() instanceof Constant.ClassLiteral named
          && CATCH_UNSUPPORTED.contains(named.type())) {
        return true;
      }
    }
    return false;
  }

  /** Assertion libraries take code that may throw anything; a helper of one's own has a catch. */
  private boolean catchesFailure(Call call) {
    if (TypeNames.isJdk(call.method().owner())) {
      return false;
    }
    for (String parameterType : call.method().parameterTypes()) {
      TypeDecl type = TypeNames.isJdk(parameterType) ? null : facts.program().type(parameterType);
      for (MethodDecl method : type == null ? List.<MethodDecl>of() : type.methods()) {
        if (method.has(Modifier.ABSTRACT) && method.thrownTypes().contains(TypeNames.THROWABLE)) {
          return true;
        }
      }
    }
    MethodDecl helper = facts.program().method(call.method());
    for (Op op : helper == null ? List.<Op>of() : Helpers.opsOf(helper)) {
      if (op instanceof Call && isCaught(op)) {
        return true;
      }
    }
    return false;
  }
}
