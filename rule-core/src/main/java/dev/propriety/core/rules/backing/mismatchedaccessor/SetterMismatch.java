package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one setter's argument to see whether it reaches the like-named field. */
final class SetterMismatch {
  private final Facts facts;
  private final Siblings siblings;
  private final MethodDecl setter;
  private final Body body;
  private final FieldDecl expected;
  private final Parameter argument;

  SetterMismatch(Facts facts, Siblings siblings, MethodDecl setter, Body body, FieldDecl expected) {
    this.facts = facts;
    this.siblings = siblings;
    this.setter = setter;
    this.body = body;
    this.expected = expected;
    this.argument = body.parameters().get(0);
  }

  @Nullable Mismatch find() {
    List<FieldWrite> writes = new ArrayList<>(1);
    for (Op op : body.ops()) {
      if (op instanceof FieldWrite write && facts.origins().accesses(write, expected)) {
        writes.add(write);
      }
    }
    Mismatch mismatch = writes.isEmpty() ? withoutWrite() : inWrites(writes);
    return mismatch == null || isStoredByHelper() ? null : mismatch;
  }

  private @Nullable Mismatch inWrites(List<FieldWrite> writes) {
    FieldWrite write = writes.get(0);
    if (writes.size() > 1 || !facts.origins().isOwn(write)) {
      return null;
    }
    Value stored = facts.origins().single(write.value());
    if (facts.origins().ownField(stored) == expected) {
      return new Mismatch(Mismatch.Kind.ASSIGNS_TO_ITSELF, expected, write, null);
    }
    if (!argument.users().isEmpty() || !takesFieldType() || mayIgnoreArgument()) {
      return null;
    }
    return new Mismatch(
        stored instanceof Constant ? Mismatch.Kind.STORES_CONSTANT : Mismatch.Kind.DROPS_ARGUMENT,
        expected,
        write,
        null);
  }

  private @Nullable Mismatch withoutWrite() {
    if (usesExpected() || !new Endings(body).canReturn()) {
      return null;
    }
    Set<Op> flow = flowOfArgument();
    Mismatch swapped = storeInSibling(flow);
    FieldDecl sibling = swapped == null ? null : swapped.sibling();
    if (sibling != null) {
      return siblings.standsInFor(sibling, expected, setter) ? null : swapped;
    }
    return takesFieldType() && !expected.isFinal() && isDropped(flow) && !mayIgnoreArgument()
        ? new Mismatch(Mismatch.Kind.DROPS_ARGUMENT, expected, null, null)
        : null;
  }

  /** The read in the reversed assignment {@code name = this.name} is no use. */
  private boolean usesExpected() {
    for (Op op : body.ops()) {
      if (facts.origins().accesses(op, expected) && op.users().isEmpty()) {
        return false;
      }
    }
    return siblings.isUsedIn(setter, expected);
  }

  private boolean takesFieldType() {
    return siblings.fits(argument.type(), expected.type());
  }

  /** Every operation that the argument or something made from it reaches, in source order. */
  private Set<Op> flowOfArgument() {
    Set<Op> reached = new HashSet<>();
    Deque<Op> pending = new ArrayDeque<>(argument.users());
    while (!pending.isEmpty()) {
      Op op = pending.remove();
      if (reached.add(op)) {
        pending.addAll(op.users());
        if (op instanceof ArrayWrite write) {
          pending.addAll(write.array().users());
        }
      }
    }
    Set<Op> ordered = new LinkedHashSet<>(body.ops());
    ordered.retainAll(reached);
    return ordered;
  }

  private @Nullable Mismatch storeInSibling(Set<Op> flow) {
    Mismatch indirect = null;
    for (Op op : flow) {
      FieldDecl field = fieldFilledBy(op);
      if (field == null || !siblings.areSiblings(field, expected)) {
        continue;
      }
      boolean sameType = field.type().equals(expected.type());
      Mismatch store = new Mismatch(Mismatch.Kind.STORES_IN_SIBLING, expected, op, field);
      if (op instanceof FieldWrite write && facts.origins().single(write.value()) == argument) {
        if (sameType || takesFieldType()) {
          return store;
        }
      } else if (indirect == null
          && sameType
          && (takesFieldType() || siblings.hasAccessors(field))) {
        indirect = store;
      }
    }
    // "void count(int n) { total += n; }" is a verb that happens to name a field.
    boolean namedAsSetter =
        Convention.SETTER.matches(setter.name()) || !setter.returnType().equals(TypeNames.VOID);
    return namedAsSetter ? indirect : null;
  }

  private @Nullable FieldDecl fieldFilledBy(Op op) {
    if (op instanceof FieldWrite) {
      return expected.isFinal() ? null : facts.origins().ownField(op);
    }
    if (!(op instanceof Call call)) {
      return null;
    }
    MethodDecl other =
        facts.calls().isHelperCall(call, setter) ? facts.calls().targetOf(call) : null;
    if (other == null) {
      return facts.api().has(call.method(), MethodTrait.MUTATES)
          ? facts.origins().ownField(call.receiver())
          : null;
    }
    if (other.isPrivate() && !expected.isFinal()) {
      return fieldFilledByOwnHelper(call, other);
    }
    FieldDecl field =
        !call.isViaSuper() && !expected.isFinal() && facts.accessors().isSetter(other)
            ? facts.accessors().fieldNamedBy(other)
            : null;
    return field != null && siblings.isUsedIn(other, field) ? field : null;
  }

  /** A helper that only this setter calls is part of it. */
  private @Nullable FieldDecl fieldFilledByOwnHelper(Call call, MethodDecl helper) {
    if (facts.nestOf(helper.owner()).callersOf(helper).size() != 1) {
      return null;
    }
    for (Op op : helper.ops()) {
      if (op instanceof FieldWrite write
          && facts.origins().single(write.value()) instanceof Parameter stored
          && facts.origins().single(call.arguments().get(stored.index())) == argument) {
        return facts.origins().ownField(write);
      }
    }
    return null;
  }

  /** Whether the argument is at most checked, tidied, logged or announced. */
  private boolean isDropped(Set<Op> flow) {
    Endings endings = new Endings(body);
    for (Op op : flow) {
      if (endings.canReturnFrom(op.block()) && !keepsNothing(op, endings)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsNothing(Op op, Endings endings) {
    if (op instanceof Branch branch) {
      return leadsToThrow(branch, endings);
    }
    if (op instanceof Call call) {
      ApiMethod api = facts.api().of(call.method());

      return api.has(MethodTrait.CHECKS)
          || api.has(MethodTrait.LOGS)
          || facts.api().isJdkType(call.method().owner(), TypeTrait.PURE_TYPE);
    }
    return op instanceof Computation;
  }

  private static boolean leadsToThrow(Branch branch, Endings endings) {
    return !endings.canReturnFrom(branch.ifTrue()) || !endings.canReturnFrom(branch.ifFalse());
  }

  /** A supertype may force a setter on the class, and a deprecated one may be kept for callers. */
  private boolean mayIgnoreArgument() {
    if (setter.has(Declaration.DEPRECATED) || onlyWarns()) {
      return true;
    }
    for (String ancestor : facts.program().ancestry(setter.owner().name())) {
      TypeDecl type = facts.program().type(ancestor);
      if (type == null || (type != setter.owner() && !type.methods(setter.name()).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** A setter that does nothing but warn refuses the value, like one that only throws. */
  private boolean onlyWarns() {
    boolean warns = false;
    for (Op op : body.ops()) {
      if (op instanceof FieldWrite) {
        return false;
      }
      warns |=
          op instanceof Call call
              && call.block() == body.entry()
              && Convention.WARNING.matches(call.method().name());
    }
    return warns && argument.users().isEmpty();
  }

  /** A helper that only reads the field, to repaint or recompute, cannot have stored the value. */
  private boolean isStoredByHelper() {
    for (Op op : body.ops()) {
      if (facts.calls().isHelperCall(op, setter)) {
        EffectSummary helper = Effects.of(facts).summaryOf(op, facts.codes().of(setter).get(0));
        boolean getsArgument = facts.origins().inputsOf(op, body).include(argument).isPossible();
        if (getsArgument
            ? usesExpected(helper)
            : helper.runs(setter).isNo() && helper.modifies(expected).isYes()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean usesExpected(EffectSummary helper) {
    for (Code code : helper.reached()) {
      if (code.method() != setter && siblings.isUsedIn(code.method(), expected)) {
        return true;
      }
    }
    return helper.notFound().isPossible();
  }
}
