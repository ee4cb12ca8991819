package dev.propriety.core.rules.copies.copyinloop;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one loop changes, and so which of its values are the same on every pass. */
final class LoopChanges {
  private static final int MAX_DEPTH = 5;

  private final Loop loop;
  private final Code code;
  private final Facts facts;
  private final List<Mutation> mutations = new ArrayList<>();
  private final List<Invocation> openEnded = new ArrayList<>();
  private final Set<Op> assumedInvariant = new HashSet<>();
  private final Set<String> staticFieldsWritten = new HashSet<>();

  LoopChanges(Loop loop, Code code, Facts facts) {
    this.loop = loop;
    this.code = code;
    this.facts = facts;
    for (Op op : loop.ops()) {
      OperandChanges effects = Mutations.of(facts).effectsOf(op, code);
      mutations.addAll(effects.mutations());
      if (op instanceof FieldWrite write && write.receiver() == null) {
        staticFieldsWritten.add(write.field().name());
      } else if (op instanceof Invocation call && effects.reachesOutside().isPossible()) {
        openEnded.add(call);
      }
    }
  }

  /** Whether the loop makes no call with effects that cannot be told. */
  boolean isFullyKnown() {
    return openEnded.isEmpty();
  }

  /**
   * Whether the getter is asked the same on every pass, of an object that the loop leaves alone.
   *
   * @param state the field that its answer comes from, if that is known
   */
  boolean givesSameAnswer(Call getter, @Nullable FieldDecl state) {
    for (Mutation mutation : mutations) {
      // Whoever changes the result takes it for the live object, and that is another mistake.
      if (areAlike(mutation.operand(), getter)) {
        return false;
      }
    }
    return givesSameAnswer(getter, state, MAX_DEPTH);
  }

  private boolean givesSameAnswer(Call getter, @Nullable FieldDecl state, int depth) {
    for (Value operand : getter.operands()) {
      if (!isInvariant(operand, depth - 1)) {
        return false;
      }
    }
    for (Value argument : getter.arguments()) {
      if (changes(argument, null, getter)) {
        return false;
      }
    }
    return !changes(getter.receiver(), state, getter);
  }

  /** A loop that ends only when the calls' answer changes expects something to change it. */
  boolean isWaitingFor(List<Call> calls) {
    assumedInvariant.addAll(calls);
    for (Op op : loop.ops()) {
      if (op instanceof Branch test
          && loop.isLeftBy(test)
          && isInvariant(test.left(), MAX_DEPTH)
          && isInvariant(test.right(), MAX_DEPTH)
          && facts.origins().inputsOf(test, code.body()).includeAnyOf(calls).isPossible()) {
        return true;
      }
    }
    return false;
  }

  private boolean isInvariant(Value value, int depth) {
    if (!(facts.origins().single(value) instanceof Op op)
        || !loop.contains(op)
        || assumedInvariant.contains(op)) {
      return true;
    }
    if (depth <= 0) {
      return false;
    }
    if (op instanceof FieldRead read) {
      Value holder = read.receiver();
      FieldDecl field = facts.program().field(read.field());
      return field != null
          && (holder == null || isInvariant(holder, depth - 1))
          && (field.isFinal() || !changes(holder, field, null));
    }
    if (op instanceof Call call) {
      FieldDecl field = facts.accessors().fieldReadBy(call);
      return (field != null || facts.api().has(call.method(), MethodTrait.LOOKS_UP))
          && givesSameAnswer(call, field, depth);
    }
    boolean invariant =
        op instanceof Computation
            || (op instanceof ArrayRead read && !changes(read.array(), null, null));
    for (Value operand : op.operands()) {
      invariant = invariant && isInvariant(operand, depth - 1);
    }
    return invariant;
  }

  /** Whether the loop may change the object, or only that field of it if one is given. */
  private boolean changes(
      @Nullable Value object, @Nullable FieldDecl field, @Nullable Call getter) {
    if (object instanceof Constant) {
      return false;
    }
    for (Mutation mutation : mutations) {
      if (object != null && affects(mutation, object, field)) {
        return true;
      }
    }
    for (Invocation call : openEnded) {
      if (!areAlike(call, getter) && mayChange(call, object, getter)) {
        return true;
      }
    }
    return object == null && field != null && staticFieldsWritten.contains(field.name());
  }

  private boolean affects(Mutation mutation, Value object, @Nullable FieldDecl field) {
    Ownership ownership = Ownership.of(facts);
    FieldDecl affected = mutation.affectedField();
    if (areAlike(mutation.operand(), object)
        && (field == null || affected == null || affected == field)) {
      return true;
    }
    // The change may be made through the object's holder, or through one of its parts.
    for (Lineage operand : ownership.of(mutation.operand(), code)) {
      Lineage changed = mutation.appliedTo(operand);
      for (Lineage part = changed; part != null && !part.isNew(); part = part.source()) {
        boolean identified = part.root().kind() != Lineage.Kind.UNKNOWN;
        if (field == null
            ? identified && ownership.of(object, code).contains(part)
            : part.field() == field && !isOtherObject(part.source(), object)) {
          return true;
        }
      }
      if (field != null && mutation.written() == field && !isOtherObject(changed, object)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOtherObject(@Nullable Lineage changed, Value object) {
    return changed != null
        && changed.root().kind() != Lineage.Kind.UNKNOWN
        && !Ownership.of(facts).of(object, code).contains(changed);
  }

  /** A readable method shows what it changes; one without a body may change what it is given. */
  private boolean mayChange(Invocation call, @Nullable Value object, @Nullable Call getter) {
    if (object == null) {
      return getter != null && call.method().owner().equals(getter.method().owner());
    }
    boolean readable =
        call instanceof Call invoked && Ownership.of(facts).targetOf(invoked, code) != null;
    for (Value operand : call.operands()) {
      if (areAlike(operand, object)
          && (!readable
              || (getter != null && call.users().isEmpty() && !facts.origins().isThis(object)))) {
        return true;
      }
    }
    return false;
  }

  private boolean areAlike(Value one, @Nullable Value other) {
    return Aliases.areSpelledAlike(one, other, facts.origins());
  }
}
