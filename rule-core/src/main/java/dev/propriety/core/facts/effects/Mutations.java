package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.CallContext;
import dev.propriety.core.facts.ownership.Callees;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.LineageTracer;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.ownership.Summaries;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Which objects an operation changes, itself or through the methods that it calls. */
public final class Mutations {
  private final Facts facts;
  private final Summaries<MutationSummary> summaries;

  private Mutations(Facts facts) {
    this.facts = facts;
    this.summaries =
        new Summaries<>(Ownership.of(facts)) {
          @Override
          protected MutationSummary compute(CallContext visit, int operand) {
            return new MutationSummary(Mutations.this, facts, visit);
          }
        };
  }

  public static Mutations of(Facts facts) {
    Mutations known = facts.recall(Mutations.class);
    return known != null ? known : facts.remember(new Mutations(facts));
  }

  /** Advancing an iterator is no change; a method whose body cannot be read reaches outside. */
  public OperandChanges effectsOf(Op op, Code code) {
    return effectsOf(op, Ownership.of(facts).tracerOf(code));
  }

  /** Whether the operation may change that operand, or something that it holds. */
  public boolean mutates(Op op, Value operand, Code code) {
    for (Mutation mutation : effectsOf(op, code).mutations()) {
      if (mutation.operand() == operand) {
        return true;
      }
    }
    return false;
  }

  OperandChanges effectsOf(Op op, LineageTracer tracer) {
    if (op instanceof FieldWrite write) {
      Value receiver = write.receiver();
      FieldDecl field = facts.program().field(write.field());
      return receiver == null
          ? OperandChanges.OUTSIDE
          : only(new Mutation(receiver, Lineage.UNKNOWN, Mutation.Kind.WRITES, field, true));
    }
    if (op instanceof ArrayWrite write) {
      return only(Mutation.direct(write.array(), Mutation.Kind.WRITES));
    }
    return op instanceof Invocation call ? effectsOfCall(call, tracer) : OperandChanges.NONE;
  }

  private OperandChanges effectsOfCall(Invocation call, LineageTracer tracer) {
    ApiMethod entry = facts.api().of(call.method());
    boolean outside =
        entry.has(MethodTrait.SLOW)
            || entry.has(MethodTrait.STREAMS)
            || entry.has(MethodTrait.NOTIFIES);
    Mutation listed =
        call instanceof Call invoked ? ListedMutations.of(facts).by(invoked, tracer.code()) : null;
    if (listed != null) {
      return effectsOfListed(call, listed, outside, tracer);
    }
    if (outside) {
      return OperandChanges.OUTSIDE;
    }
    if (isHarmless(call, entry)) {
      return OperandChanges.NONE;
    }
    CallContext callee = tracer.calleeOf(call);
    if (callee == null) {
      return isQuery(call) ? OperandChanges.NONE : effectsOfImplementations(call, tracer);
    }
    return summaryOf(callee).at(call);
  }

  /** If others may exist, one that leaves its object as it is may be a mere adapter. */
  private OperandChanges effectsOfImplementations(Invocation call, LineageTracer tracer) {
    Callees callees = Callees.of(call, tracer);
    boolean sure = callees.closed() && callees.all().size() == 1;
    List<Mutation> mutations = new ArrayList<>();
    Answer elsewhere = callees.all().isEmpty() ? Answer.UNKNOWN : Answer.NO;
    for (CallContext callee : callees.all()) {
      OperandChanges effects = summaryOf(callee).at(call);
      boolean changesItself = false;
      for (Mutation one : effects.mutations()) {
        changesItself |= one.operand() == call.receiver();
        mutations.add(
            new Mutation(
                one.operand(), one.path(), one.kind(), one.written(), sure && one.certain()));
      }
      if (!changesItself && !callees.closed()) {
        return OperandChanges.UNKNOWN;
      }
      elsewhere = elsewhere.or(effects.reachesOutside());
    }
    return new OperandChanges(mutations, elsewhere);
  }

  /** A class of the user's may implement a catalogued method by writing through, or not at all. */
  private OperandChanges effectsOfListed(
      Invocation call, Mutation listed, boolean outside, LineageTracer tracer) {
    List<Mutation> mutations = new ArrayList<>(1);
    mutations.add(listed);
    Answer elsewhere = Answer.of(outside);
    if (listed.operand() == call.receiver()) {
      boolean mayOverride = !TypeNames.isJdk(tracer.receiverType(call));
      CallContext callee = mayOverride ? tracer.calleeOf(call) : null;
      if (callee != null && !TypeNames.isJdk(callee.method().owner().name())) {
        OperandChanges ofBody = summaryOf(callee).at(call);
        if (ofBody.mutations().isEmpty()
            && ofBody.reachesOutside().isNo()
            && !facts.api().of(call.method()).hasFromUser(MethodTrait.MUTATES)) {
          mutations.clear();
        }
        mutations.addAll(ofBody.mutations());
        elsewhere = elsewhere.or(ofBody.reachesOutside());
      } else if (mayOverride && facts.calls().targetOf(call, tracer.receiverType(call)) == null) {
        elsewhere = elsewhere.or(Answer.UNKNOWN);
      }
    } else if (call.receiver() != null && facts.api().has(call.method(), MethodTrait.RESIZES)) {
      mutations.add(
          Mutation.direct(Objects.requireNonNull(call.receiver()), Mutation.Kind.REMOVES));
    }
    return new OperandChanges(mutations, elsewhere);
  }

  private static boolean isHarmless(Invocation call, ApiMethod entry) {
    return (TypeNames.isJdk(call.method().owner())
            && (!call.users().isEmpty() || call.method().isConstructor()))
        || entry.has(MethodTrait.LOGS)
        || entry.has(MethodTrait.CHECKS)
        || entry.has(MethodTrait.RETURNS_ARGUMENT)
        || entry.has(MethodTrait.COPIES)
        || entry.has(MethodTrait.COPIES_DEEPLY)
        || entry.has(MethodTrait.VIEW)
        || entry.has(MethodTrait.LOOKS_UP)
        || entry.has(MethodTrait.CONSUMES)
        || entry.denies(MethodTrait.MUTATES);
  }

  /** All that there is to go by for a method without a body. */
  static boolean isQuery(Invocation call) {
    return !call.users().isEmpty() && PropertyNames.promisesProperty(call.method().name());
  }

  private MutationSummary summaryOf(CallContext visit) {
    return summaries.of(visit, 0);
  }

  private static OperandChanges only(Mutation mutation) {
    return new OperandChanges(List.of(mutation), Answer.NO);
  }
}
