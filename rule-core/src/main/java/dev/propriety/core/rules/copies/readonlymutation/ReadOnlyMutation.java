package dev.propriety.core.rules.copies.readonlymutation;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.results.Precautions;
import dev.propriety.core.facts.results.Rejections;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code changes what a getter returned as unmodifiable. */
public final class ReadOnlyMutation extends Rule {
  private static final int MAX_VIEWS = 8;

  public ReadOnlyMutation() {
    super(
        "ReadOnlyMutation",
        Kind.BUG,
        "Code changes what a getter returned as unmodifiable",
        "The getter returns a read-only or fixed-size collection, so the change throws"
            + " UnsupportedOperationException. Change a copy, or change the owner through its own"
            + " methods.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    Mutations mutations = Mutations.of(facts);
    for (Code code : facts.codes().in(type)) {
      for (Op op : code.body().ops()) {
        for (Mutation mutation : changesToResults(op, code, facts, mutations)) {
          if (mutation.certain() && mutation.isDirect()) {
            check(new Change(op, code, mutation), facts, findings);
          }
        }
      }
    }
  }

  private static List<Mutation> changesToResults(
      Op op, Code code, Facts facts, Mutations mutations) {
    Mutation listed = null;
    if (op instanceof Call call) {
      // A builder's chain of steps is long and never unmodifiable.
      listed = call.type().equals(call.method().owner()) ? null : mutations.listedFor(call);
      if (listed == null && passesRejectingResult(call, code, facts)) {
        return mutations.effectsOf(op, code).mutations();
      }
    } else if (op instanceof Closure closure && closure.users().size() == 1) {
      MethodRef target = closure.target();
      if (target != null && !op.operands().isEmpty()) {
        listed = mutations.listedFor(target, op.operands().get(0), List.of());
      }
    }
    return listed == null ? List.of() : List.of(listed);
  }

  /** Most arguments accept changes, which spares reading the method that they are given to. */
  private static boolean passesRejectingResult(Call call, Code code, Facts facts) {
    if (TypeNames.isJdk(call.method().owner())) {
      return false;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = call.arguments().get(i);
      if (argument instanceof Call
          && call.method().parameterTypes().size() > i
          && facts.api().isJdkType(call.method().parameterTypes().get(i), TypeTrait.CONTAINER_TYPE)
          && new Rejections(facts).of(Ownership.of(facts).of(argument, code), Mutation.Kind.ADDS)
              != null) {
        return true;
      }
    }
    return false;
  }

  private static void check(Change change, Facts facts, List<Finding> findings) {
    Code code = change.code();
    Mutation mutation = change.mutation();
    Site<Call> getter = callBehind(mutation.operand(), code, facts);
    if (getter == null) {
      return;
    }
    Rejections.Reason reason = new Rejections(facts).of(change);
    if (reason == null) {
      return;
    }
    CallResult result = new CallResult(getter.op(), getter.code(), facts);
    if (!isExempt(change, result, reason, getter.code(), facts)) {
      String message =
          Names.leading(code.method())
              + " throws UnsupportedOperationException in "
              + Names.ofChange(change.op(), facts.program())
              + ": "
              + Names.qualified(result.call().method(), facts.program())
              + evidence(reason)
              + "; change a copy, or change the original through its owner.";
      findings.add(Finding.at(code.method(), change.position(), message));
    }
  }

  /** The call that the value comes from, past views of it, also from outside a lambda. */
  private static @Nullable Site<Call> callBehind(Value value, Code code, Facts facts) {
    Site<Call> found = null;
    Value next = value;
    Code holder = code;
    for (int step = 0; step < MAX_VIEWS; step++) {
      Value origin = facts.origins().of(next).get(0);
      Closure closure = holder.closure();
      Code parent = holder.parent();
      if (origin instanceof Captured captured && closure != null && parent != null) {
        next = closure.operands().get(captured.index());
        holder = parent;
      } else if (origin instanceof Call call) {
        found = new Site<>(holder, call);
        Value viewed = call.receiver();
        if (viewed == null || !isStepInto(call, facts)) {
          break;
        }
        next = viewed;
      } else {
        break;
      }
    }
    return found;
  }

  private static boolean isStepInto(Call call, Facts facts) {
    ApiMethod entry = facts.api().of(call.method());
    return entry.has(MethodTrait.VIEW) || entry.has(MethodTrait.CONSUMES);
  }

  private static boolean isExempt(
      Change change, CallResult result, Rejections.Reason reason, Code asking, Facts facts) {
    Precautions precautions = new Precautions(facts);
    return new ExpectedFailures(facts).include(change.op(), change.code())
        || precautions.testsClassOf(result.call())
        || result.mayBeOverridden()
        || (reason == Rejections.Reason.WHEN_EMPTY
            && (facts.origins().single(change.mutation().operand()) instanceof Merge
                || result.dependsOnArguments()
                || precautions.rulesOutAbsence(result, change.opIn(asking), asking)));
  }

  private static String evidence(Rejections.Reason reason) {
    return switch (reason) {
      case UNMODIFIABLE -> " returns an unmodifiable collection";
      case FIXED_SIZE -> " returns a fixed-size list";
      case WHEN_EMPTY -> " returns an unmodifiable collection when it has no elements";
    };
  }
}
