package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.effects.ListedMutations;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts all that a body does with a new object into changes, reads and ways to pass it on. */
final class CopyUses {
  private static final int MAX_USES = 200;

  /** Each operation that only changes the copy, in the order found. */
  final Map<Op, Change> changes = new LinkedHashMap<>();

  final List<Op> reads = new ArrayList<>();

  final List<Op> escapes = new ArrayList<>();

  /** The changes that throw depending on earlier ones, like a detector of repeated visits. */
  final List<Op> checks = new ArrayList<>();

  /** Whether the copy shares a variable with other values. */
  boolean merged;

  private final Facts facts;
  private final Ownership ownership;
  private final Mutations mutations;
  private final Code code;
  private final List<Value> aliases = new ArrayList<>();

  /** Follows the copy and its views and parts. Past the limit, it finds no changes. */
  CopyUses(Value copy, Code code, Facts facts) {
    this.facts = facts;
    this.ownership = Ownership.of(facts);
    this.mutations = Mutations.of(facts);
    this.code = code;
    aliases.add(copy);
    int uses = 0;
    for (int i = 0; i < aliases.size(); i++) {
      Value alias = aliases.get(i);
      uses += alias.users().size();
      if (uses > MAX_USES) {
        changes.clear();
        escapes.add(alias.users().get(0));
        return;
      }
      for (Op use : alias.users()) {
        sort(use, alias);
      }
    }
  }

  private void sort(Op use, Value alias) {
    if (use instanceof Merge) {
      merged = true;
      addAlias(use);
    } else if (use instanceof FieldRead || use instanceof ArrayRead) {
      readOrFollow(use);
    } else if ((use instanceof FieldWrite || use instanceof ArrayWrite)
        && use.operands().lastIndexOf(alias) < use.operands().size() - 1) {
      changeOrEscape(use, alias);
    } else if (use instanceof Call call) {
      sortCall(call, alias);
    } else if (use instanceof Closure closure) {
      sortClosure(closure, alias);
    } else if (use instanceof Computation computation) {
      if (computation.operator() == Computation.Operator.CONCAT
          || computation.operator() == Computation.Operator.ARRAY_LENGTH) {
        reads.add(use);
      }
    } else if (!(use instanceof Branch)) {
      escapes.add(use);
    }
  }

  private void readOrFollow(Op part) {
    String type = part.type();
    if ((type == null || !TypeNames.isScalar(type)) && isPartOfCopy(part)) {
      addAlias(part);
    } else {
      reads.add(part);
    }
  }

  private void sortCall(Call call, Value alias) {
    ApiMethod entry = facts.api().of(call.method());
    boolean onCopy = call.receiver() == alias;
    if (entry.has(MethodTrait.RETURNS_ARGUMENT) && call.operands().get(0) == alias) {
      addAlias(call);
    } else if (isChangeByName(call, alias)) {
      changes.put(
          call,
          new Change(
              call, code, new Mutation(alias, Lineage.UNKNOWN, Mutation.Kind.WRITES, null, true)));
      addAlias(call);
    } else if (call.users().isEmpty() && onCopy && onlyMemoises(call)) {
      reads.add(call);
    } else if (call.users().isEmpty()) {
      if (!(onCopy && isIterator(alias) && ListedMutations.of(facts).by(call) == null)) {
        changeOrEscape(call, alias);
      }
    } else if (handsBack(call, alias)) {
      addAlias(call);
      if (isIterator(call)) {
        reads.add(call);
      } else if (mutations.mutates(call, alias, code)) {
        changeOrEscape(call, alias);
      }
    } else if (!onCopy || !isPlainRead(call, entry)) {
      escapes.add(call);
    } else if (!isIterator(alias)) {
      // What an iterator has yet to show does not depend on what was changed through it.
      reads.add(call);
    }
  }

  /**
   * Of a copy's abstract method, such as {@code setText}, the name is all that there is to go by.
   */
  private boolean isChangeByName(Call call, Value alias) {
    MethodRef ref = call.method();
    if (call.operands().lastIndexOf(alias) != 0
        || call.receiver() == null
        || !Convention.CHANGE.matches(ref.name())) {
      return false;
    }
    MethodDecl declared = facts.program().method(ref);
    boolean fluent =
        !call.type().equals(TypeNames.OBJECT)
            && facts.program().isSubtype(ref.owner(), call.type());
    if (declared == null
        || !declared.has(Modifier.ABSTRACT)
        || !(fluent || call.users().isEmpty())) {
      return false;
    }
    OperandChanges effects = mutations.effectsOf(call, code);
    boolean copy = false;
    for (Lineage lineage :
        effects.mutations().isEmpty() && effects.reachesOutside() == Answer.UNKNOWN
            ? ownership.of(alias, code)
            : List.<Lineage>of()) {
      copy |= lineage.kind() == Lineage.Kind.COPY && lineage.type() == null;
    }
    return copy
        || (alias instanceof Call step
            && changes.containsKey(step)
            && effects.reachesOutside() == Answer.UNKNOWN);
  }

  /** A query whose answer is dropped is called to load or to check something. */
  private boolean onlyMemoises(Call call) {
    List<Mutation> made =
        call.arguments().isEmpty() && !call.type().equals(TypeNames.VOID)
            ? mutations.effectsOf(call, code).mutations()
            : List.of();
    for (Mutation mutation : made) {
      FieldDecl written = mutation.written();
      if (written == null || !LazyFields.of(facts).isLazy(written)) {
        return false;
      }
    }
    return !made.isEmpty();
  }

  /** Anything else, such as a stream, may read the copy later. */
  private boolean isPlainRead(Call call, ApiMethod entry) {
    return TypeNames.isScalar(call.type())
        || entry.has(MethodTrait.LOOKS_UP)
        || entry.has(MethodTrait.CONSUMES)
        || Convention.GETTER.matches(call.method().name());
  }

  private boolean isIterator(Value value) {
    String type = value.type();
    return type != null && facts.api().has(type, TypeTrait.ITERATOR_TYPE);
  }

  /** Whether the result is the copy itself, a view of it or one of its own parts. */
  private boolean handsBack(Call call, Value alias) {
    if (call.operands().get(0) != alias || TypeNames.isScalar(call.type())) {
      return false;
    }
    for (Lineage result : ownership.resultOf(call, code)) {
      Lineage holder = result.holder();
      boolean first =
          call.receiver() == null ? holder.parameter() == 0 : holder.kind() == Lineage.Kind.SELF;
      if (first) {
        return isPartOfCopy(call);
      }
    }
    return false;
  }

  private boolean isPartOfCopy(Value value) {
    boolean some = false;
    for (Lineage lineage : ownership.of(value, code)) {
      if (lineage.holder().isNew()) {
        if (!ownership.isDetached(lineage)) {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  private void changeOrEscape(Op op, Value alias) {
    OperandChanges effects = mutations.effectsOf(op, code);
    boolean confined = effects.reachesOutside().isNo() && !effects.mutations().isEmpty();
    boolean certain = false;
    for (Mutation mutation : effects.mutations()) {
      confined &= mutation.operand() == alias && staysInside(mutation);
      certain |= mutation.certain();
    }
    MethodDecl target = confined && op instanceof Call call ? ownership.targetOf(call, code) : null;
    // What declares an exception and may change nothing is called as a check.
    if (!confined || (!certain && target != null && !target.thrownTypes().isEmpty())) {
      escapes.add(op);
      return;
    }
    Mutation first = effects.mutations().get(0);
    changes.put(op, new Change(op, code, first));
    if (target != null && rejectsBy(target, first.affectedField())) {
      checks.add(op);
    }
  }

  private boolean rejectsBy(MethodDecl target, @Nullable FieldDecl field) {
    Body body = target.body();
    if (body == null || field == null) {
      return false;
    }
    Endings endings = new Endings(body);
    for (Op op : body.ops()) {
      if (op instanceof Branch test
          && endings.isCheck(test)
          && facts.origins().dependsOn(test, field, body).isPossible()) {
        return true;
      }
    }
    return false;
  }

  private boolean staysInside(Mutation mutation) {
    boolean some = false;
    for (Lineage operand : ownership.of(mutation.operand(), code)) {
      if (ownership.isDetached(operand)) {
        Lineage changed = mutation.appliedTo(operand);
        if (!ownership.isDetached(changed) || mayWriteThrough(changed.backing(), mutation)) {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  /** The catalogue does not say where an unknown collection class keeps its elements. */
  private static boolean mayWriteThrough(Lineage changed, Mutation mutation) {
    String type = changed.type();
    return changed.kind() == Lineage.Kind.WRAPPER
        && mutation.kind() != Mutation.Kind.WRITES
        && (type == null || !TypeNames.isJdk(type) || type.indexOf('$') >= 0);
  }

  /** {@code items.forEach(copy::add)}, or the same with a lambda. */
  private void sortClosure(Closure closure, Value alias) {
    Change change = null;
    if (closure.users().size() == 1
        && closure.users().get(0) instanceof Call runner
        && runner.type().equals(TypeNames.VOID)
        && TypeNames.isJdk(runner.method().owner())) {
      Mutation listed = ListedMutations.of(facts).by(closure);
      change =
          listed != null && staysInside(listed)
              ? new Change(closure, code, listed)
              : onlyChangeIn(closure, alias);
    }
    if (change == null) {
      escapes.add(closure);
    } else {
      changes.put(closure, change);
    }
  }

  private @Nullable Change onlyChangeIn(Closure closure, Value alias) {
    Body lambda = closure.body();
    List<Value> inside = Aliases.insideLambda(closure, alias);
    if (lambda == null || inside.size() != 1) {
      return null;
    }
    CopyUses uses = new CopyUses(inside.get(0), code.lambda(closure, lambda), facts);
    return uses.reads.isEmpty() && uses.escapes.isEmpty() && !uses.changes.isEmpty()
        ? uses.changes.values().iterator().next()
        : null;
  }

  private void addAlias(Value alias) {
    if (!aliases.contains(alias)) {
      aliases.add(alias);
    }
  }
}
