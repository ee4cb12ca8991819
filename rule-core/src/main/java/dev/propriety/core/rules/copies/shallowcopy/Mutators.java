package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which method changes a shared value at a user's request, so that the other object shows it. */
record Mutators(TypeDecl type, Sharing sharing, Facts facts) {
  /** Null if there is none, or if the fault lies in another copy and shows there already. */
  @Nullable MethodDecl first() {
    FieldDecl field = sharing.field();
    if (sharing.delegated() && (field.owner() == type || field.isPrivate())) {
      return null;
    }
    MethodDecl own = firstDeclared();
    for (String name : facts.program().ancestry(type.name())) {
      TypeDecl base = hasField(name) ? facts.program().type(name) : null;
      MethodDecl above =
          base == null || base == type ? null : new Mutators(base, sharing, facts).firstDeclared();
      if (above != null) {
        return sharing.delegated() ? null : own != null ? own : above;
      }
    }
    return own;
  }

  private boolean hasField(String typeName) {
    return facts.program().isSubtype(typeName, sharing.field().owner().name());
  }

  private @Nullable MethodDecl firstDeclared() {
    List<InPlaceChange> changes = InPlaceChanges.of(facts).to(sharing.field(), facts.nestOf(type));
    MethodDecl first = null;
    for (InPlaceChange change : changes) {
      MethodDecl method = change.site().method();
      // Subclasses nested side by side share a nest, but a sibling's method is not this class's.
      if ((method.owner() == type || !hasField(method.owner().name()))
          && (!sharing.elementsOnly() || change.reach() == InPlaceChange.Reach.ELEMENT)
          && isRequested(change, changes)
          && !replacesTheValue(method)
          && !usesItAsScratch(method, changes)) {
        first = first == null ? method : first;
        if (!sharing.isSpeltOut() || isTheMethodsPurpose(change)) {
          return first;
        }
      }
    }
    return null;
  }

  /**
   * Who writes out an assignment has seen the sharing, and often knows that the changes are over by
   * then. So some method must be there to make this one: it adds, stores an argument, or does
   * nothing else.
   */
  private boolean isTheMethodsPurpose(InPlaceChange change) {
    CallerWalk<Value> walk = facts.callerWalk();
    boolean removes = change.kind() == Mutation.Kind.REMOVES;
    boolean adds =
        !removes
            && change.accumulates(sharing.field(), facts)
            && change.reach() == InPlaceChange.Reach.VALUE;
    boolean purpose = adds && !change.site().method().isPrivate();
    purpose |= serves(change.site(), removes ? change.site().op() : change.stored(), walk);
    for (CallerWalk.Caller<Value> caller : walk) {
      Value passed = caller.operandFor(facts.origins().single(caller.carried()));
      purpose |=
          serves(
              new Site<>(caller.code(), caller.op()), passed == null ? caller.op() : passed, walk);
    }
    return purpose;
  }

  private boolean serves(Site<Op> step, Value stored, CallerWalk<Value> walk) {
    if (facts.origins().single(stored) instanceof Parameter || callsNothingElse(step)) {
      if (!step.method().isPrivate()) {
        return true;
      }
      walk.climb(step.method(), stored);
    }
    return false;
  }

  private static boolean callsNothingElse(Site<Op> step) {
    for (Op op : step.method().ops()) {
      if (op != step.op()
          && op instanceof Call call
          && Calls.leavesJdk(call)
          && !call.users().contains(step.op())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a method that users call is there to make the change, itself or through helpers. */
  private boolean isRequested(InPlaceChange change, List<InPlaceChange> all) {
    MethodDecl method = change.site().method();
    if (change.whileBuilding()
        || method.isConstructor()
        || change.incidental()
        || worksOnCallersObject(change, all)) {
      return false;
    }
    boolean builds = change.accumulates(sharing.field(), facts);
    boolean derives = method.returnType().equals(type.name());
    CallerWalk<Value> walk = facts.callerWalk();
    boolean requested = isMutator(method, change.stored(), builds || derives, walk);
    for (CallerWalk.Caller<Value> caller : walk) {
      Value passed = caller.operandFor(facts.origins().single(caller.carried()));
      Value stored = passed == null ? caller.op() : passed;
      boolean inUse = facts.lifecycle().isConstructionOrTeardown(caller.code()).isNo();
      requested |= inUse && isMutator(caller.code().method(), stored, false, walk);
    }
    return requested;
  }

  /** One that has an answer to give must store its argument. A hidden one leaves it to callers. */
  private boolean isMutator(MethodDecl method, Value stored, boolean sure, CallerWalk<Value> walk) {
    if (method.isPrivate()) {
      walk.climb(method, stored);
      return false;
    } else if (method.owner().isPrivate() && method.owner() != type) {
      walk.climbToCreations(method.owner(), stored);
      return false;
    }
    boolean acts = sure || method.returnType().equals(TypeNames.VOID);
    boolean stores = facts.origins().single(stored) instanceof Parameter;
    return (acts || stores || facts.accessors().returnsThis(method))
        && !PropertyNames.promisesProperty(method.name())
        && facts.lifecycle().isHookOfConstructionOrTeardown(method).isNo();
  }

  /**
   * A class that is given the value, and writes at its own position or takes nothing from the
   * caller, is a cursor or a view. Its copy is meant to be a second one.
   */
  private boolean worksOnCallersObject(InPlaceChange change, List<InPlaceChange> all) {
    boolean given = false;
    for (Site<FieldWrite> write : facts.writesOf(sharing.field())) {
      given |= write.method().isConstructor() && write.op().value() instanceof Parameter;
    }
    for (Lineage stored : Ownership.of(facts).storedIn(sharing.field())) {
      given &= !stored.isNew();
    }
    return given && (change.site().method().parameterTypes().isEmpty() || anyIsAtOwnPosition(all));
  }

  private boolean anyIsAtOwnPosition(List<InPlaceChange> changes) {
    for (InPlaceChange change : changes) {
      if (isAtOwnPosition(change.site().op())) {
        return true;
      }
    }
    return false;
  }

  private boolean isAtOwnPosition(Op change) {
    Value index =
        change instanceof ArrayWrite write
            ? write.index()
            : change instanceof Call call
                    && call.method().parameterTypes().indexOf(TypeNames.INT) == 0
                ? call.arguments().get(0)
                : null;
    index = index instanceof Computation sum ? sum.operands().get(0) : index;
    return facts.origins().ownField(index) != null;
  }

  /** Copy-on-write under a flag, or a transient value that is dropped or made anew. */
  private boolean replacesTheValue(MethodDecl method) {
    FieldDecl field = sharing.field();
    boolean replaces = false;
    for (Site<FieldWrite> write : Effects.of(facts).summaryOf(method).writesOf(field)) {
      boolean anew = Effects.of(facts).summaryOf(write.method()).reads(field).isNo();
      replaces |= field.has(Modifier.TRANSIENT) && (anew || write.op().value() instanceof Constant);
      for (Op test : PathCondition.of(write.op(), write.code().body()).nearestTests()) {
        Value tested = test.operands().get(0);
        // An atomic flag is asked through a call.
        Value flag =
            tested instanceof Call asked && copiesItself(write.op()) ? asked.receiver() : tested;
        replaces |= flag instanceof FieldRead && TypeNames.BOOLEAN.equals(tested.type());
      }
    }
    return replaces;
  }

  private boolean copiesItself(FieldWrite write) {
    return write.value() instanceof New copy
        && copy.arguments().size() == 1
        && facts.origins().reads(copy.arguments().get(0), sharing.field());
  }

  /** The method overwrites the contents and then uses them, and no other shows them to users. */
  private boolean usesItAsScratch(MethodDecl method, List<InPlaceChange> changes) {
    Set<Object> changing = new HashSet<>();
    Op overwrite = null;
    for (InPlaceChange change : changes) {
      if (changing.add(change.site().method()) && change.site().method() == method) {
        overwrite = change.overwrites(sharing.field(), facts) ? change.site().op() : null;
      }
      changing.add(change.site().op());
    }
    boolean used = false;
    for (Site<FieldAccess> access : facts.nestOf(type).accessesOf(sharing.field())) {
      MethodDecl user = access.method();
      boolean hidden = user.isPrivate() || user.isConstructor() || Copies.hasCopySignature(user);
      if (overwrite == null || !(hidden || changing.contains(user))) {
        return false;
      }
      for (Op use : user == method ? facts.origins().usesOf(access.op()) : List.<Op>of()) {
        boolean reads = !(use instanceof Branch || use instanceof Computation);
        used |= reads && !changing.contains(use) && Paths.canFollow(overwrite, use);
      }
    }
    return used;
  }
}
