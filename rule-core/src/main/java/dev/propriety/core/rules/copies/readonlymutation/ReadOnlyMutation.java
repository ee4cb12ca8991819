package dev.propriety.core.rules.copies.readonlymutation;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.ListedMutations;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.results.Rejections;
import dev.propriety.core.facts.results.StandIn;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code changes what a getter returned as unmodifiable.
 *
 * <p>The witness: a call returns a collection, the collection arrives at a change, that change
 * throws on it, and no code expects the exception.
 */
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
    // One wrong result is one mistake, however many changes follow.
    Map<Call, Witness> firstByGetter = new LinkedHashMap<>();
    for (Code code : facts.codes().in(type)) {
      for (Call call : code.body().calls()) {
        consider(call, code, facts, firstByGetter);
      }
      for (Closure closure : code.body().closures()) {
        consider(closure, code, facts, firstByGetter);
      }
    }
    for (Witness witness : firstByGetter.values()) {
      findings.add(findingFor(witness, facts));
    }
  }

  private static void consider(Op op, Code code, Facts facts, Map<Call, Witness> firstByGetter) {
    if (!takesResult(op)) {
      return;
    }
    for (Mutation mutation : changesBy(op, code, facts)) {
      Witness witness =
          mutation.certain() ? witnessFor(new Change(op, code, mutation), facts) : null;
      if (witness != null && witness.precedes(firstByGetter.get(witness.result.call()))) {
        firstByGetter.put(witness.result.call(), witness);
      }
    }
  }

  private record Witness(CallResult result, Change change, Rejections.Reason reason) {
    boolean precedes(@Nullable Witness other) {
      return other == null
          || change.opIn(result.code()).order() < other.change.opIn(result.code()).order();
    }
  }

  private static @Nullable Witness witnessFor(Change change, Facts facts) {
    CallResult result = resultBehind(change.mutation().operand(), change.code(), facts);
    if (result == null) {
      return null;
    }
    Rejections.Reason reason = Rejections.of(change, facts);
    if (reason == null) {
      Placeholder placeholder = Placeholder.rejecting(change, result, facts);
      if (placeholder == null || !placeholder.arrivesAt(change)) {
        return null;
      }
      reason = Rejections.Reason.PLACEHOLDER;
    }
    Witness witness = new Witness(result, change, reason);
    return arrives(witness, facts)
            && !new ExpectedFailures(facts).include(change.op(), change.code())
        ? witness
        : null;
  }

  /** Spares the catalogue and the callee where no operand can be a call's result. */
  private static boolean takesResult(Op op) {
    for (Value operand : op.operands()) {
      if (operand instanceof Merge
          || operand instanceof Captured
          || (operand instanceof Call && MutableTypes.mayHaveState(operand))) {
        return true;
      }
    }
    return false;
  }

  private static List<Mutation> changesBy(Op op, Code code, Facts facts) {
    Mutation listed = null;
    if (op instanceof Call call) {
      // A builder's chain of steps is long and never unmodifiable.
      listed =
          call.type().equals(call.method().owner())
              ? null
              : ListedMutations.of(facts).by(call, code);
      if (listed == null && passesCollectionFromCall(call, code, facts)) {
        return Mutations.of(facts).effectsOf(op, code).mutations();
      }
    } else if (op instanceof Closure closure && closure.users().size() == 1) {
      listed = ListedMutations.of(facts).by(closure);
    }
    return listed == null ? List.of() : List.of(listed);
  }

  /** Most arguments accept changes, which spares reading the method that they are given to. */
  private static boolean passesCollectionFromCall(Call call, Code code, Facts facts) {
    List<String> types =
        TypeNames.isJdk(call.method().owner()) ? List.of() : call.method().parameterTypes();
    for (int i = 0; i < types.size() && i < call.arguments().size(); i++) {
      if (call.arguments().get(i) instanceof Call argument
          && facts.api().isJdkType(types.get(i), TypeTrait.CONTAINER_TYPE)
          && mayReject(argument, new Change(call, code, Mutation.addingTo(argument)), facts)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayReject(Call getter, Change change, Facts facts) {
    return Rejections.of(change, facts) != null
        || Placeholder.rejecting(change, new CallResult(getter, change.code(), facts), facts)
            != null;
  }

  /** The call that the value comes from, past views of it, also from outside a lambda. */
  private static @Nullable CallResult resultBehind(Value value, Code code, Facts facts) {
    CallResult found = null;
    Value next = value;
    Code holder = code;
    for (int step = 0; next != null && step < MAX_VIEWS; step++) {
      List<Value> origins = facts.origins().of(next);
      // A variable may start out as null.
      Value origin = origins.get(origins.get(0) instanceof Constant ? origins.size() - 1 : 0);
      Closure closure = holder.closure();
      Code parent = holder.parent();
      next = null;
      if (origin instanceof Captured captured && closure != null && parent != null) {
        next = closure.operands().get(captured.index());
        holder = parent;
      } else if (origin instanceof Call call) {
        found = new CallResult(call, holder, facts);
        ApiMethod entry = facts.api().of(call.method());
        next =
            entry.has(MethodTrait.VIEW) || entry.has(MethodTrait.CONSUMES) ? call.receiver() : null;
      }
    }
    return found;
  }

  /** Whether the collection that rejects the change can be the one that gets there. */
  private static boolean arrives(Witness witness, Facts facts) {
    CallResult result = witness.result;
    boolean sharesVariable = false;
    for (Op use : result.call().users()) {
      sharesVariable |= use instanceof Merge;
      if (use instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
        return false;
      }
    }
    return !result.mayBeOverridden()
        && (witness.reason != Rejections.Reason.WHEN_EMPTY
            || (!sharesVariable && new StandIn(result, true, facts).arrivesAt(witness.change)));
  }

  private static Finding findingFor(Witness witness, Facts facts) {
    MethodDecl method = witness.change.code().method();
    String message =
        Names.leading(method)
            + " throws UnsupportedOperationException in "
            + Names.ofChange(witness.change.op(), facts.program())
            + ": "
            + Names.qualified(witness.result.call().method(), facts.program())
            + evidence(witness.reason)
            + "; change a copy, or change the original through its owner.";
    return Finding.at(method, witness.change.position(), message);
  }

  private static String evidence(Rejections.Reason reason) {
    return switch (reason) {
      case UNMODIFIABLE -> " returns an unmodifiable collection";
      case FIXED_SIZE -> " returns a fixed-size list";
      case WHEN_EMPTY -> " returns an unmodifiable collection when it has no elements";
      case PLACEHOLDER -> " returns an unmodifiable placeholder until its owner replaces it";
    };
  }
}
