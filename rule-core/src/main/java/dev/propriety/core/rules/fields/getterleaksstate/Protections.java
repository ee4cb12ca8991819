package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a class guards the mutable value in a field: by copying, checking or announcing changes. */
final class Protections {

  private final FieldDecl field;
  private final Facts facts;
  private final Set<MethodDecl> askedToNotify = new HashSet<>();
  private final Set<MethodDecl> adders = new HashSet<>();
  private @Nullable Protection best;
  private boolean keepsAnArgument;
  private boolean acceptsAnyContents;

  private Protections(FieldDecl field, Facts facts) {
    this.field = field;
    this.facts = facts;
  }

  /** The plainest guard of the field's value, if it has any. */
  static @Nullable Protection of(FieldDecl field, Facts facts) {
    return new Protections(field, facts).find();
  }

  private @Nullable Protection find() {
    List<Site<FieldWrite>> writes = facts.writesOf(field);
    for (Site<FieldWrite> write : writes) {
      if (isOwn(write) && storesCallersObject(write)) {
        keepsAnArgument = true;
        acceptsAnyContents |= isUncheckedSetter(write.method());
      }
    }
    for (Site<FieldWrite> write : writes) {
      if (isOwn(write) && !write.op().isInitialiser()) {
        considerAssignment(write);
      }
    }
    List<InPlaceChange> changes = InPlaceChanges.of(facts).to(field, facts.nestOf(field.owner()));
    for (InPlaceChange change : changes) {
      if (change.adds()) {
        adders.add(change.site().method());
      }
    }
    for (InPlaceChange change : changes) {
      if (change.reach() == InPlaceChange.Reach.VALUE && isOwn(change.site())) {
        considerChange(change);
      }
    }
    return best;
  }

  /** The copy of a whole object keeps two objects apart, which says nothing about callers. */
  private boolean isOwn(Site<?> site) {
    MethodDecl method = site.method();
    return method.owner() == field.owner()
        && !method.isStatic()
        && !JavaMethods.isClone(method.ref())
        && !method.parameterTypes().contains(field.owner().name());
  }

  private boolean storesCallersObject(Site<FieldWrite> write) {
    boolean kept = false;
    boolean copied = false;
    for (Lineage stored : Ownership.of(facts).of(write.op().value(), write.code())) {
      kept |= stored.kind() == Lineage.Kind.PARAMETER;
      copied |= stored.isNew() && !stored.is(Lineage.Mark.EMPTY);
    }
    // Without a flag that chooses, the argument beside its copy is the null case.
    return kept && (!copied || write.method().parameterTypes().contains(TypeNames.BOOLEAN));
  }

  private boolean isUncheckedSetter(MethodDecl method) {
    return method.isPublic()
        && facts.accessors().isPlainSetter(method)
        && Effects.of(facts).summaryOf(method).rejection().known() != Rejection.Extent.VALUES;
  }

  private void considerAssignment(Site<FieldWrite> write) {
    Value value = write.op().value();
    MethodDecl method = write.method();
    for (Lineage stored : Ownership.of(facts).of(value, write.code())) {
      if (!keepsAnArgument && takesWholeValues(method) && copiesAnArgument(stored, write)) {
        offer(Protection.Kind.COPY, method);
      }
    }
    // A format is configured by its user, like a collaborator. A new array takes only a size.
    if (facts.accessors().isPlainSetter(method)
        && !write.code().isDeferred()
        && !parametersIn(value).isEmpty()
        && !(facts.origins().single(value) instanceof NewArray)
        && !facts.api().has(field.type(), TypeTrait.STRATEGY_TYPE)) {
      // The getter cannot be used to store null, so a null check is no guard here.
      if (Effects.of(facts).summaryOf(method).rejection().ofValues().isYes()) {
        offer(Protection.Kind.CHECK, method);
      }
      considerNotification(write);
    }
  }

  /** A method that takes an offset or a length cuts a piece out, which is no defence. */
  private static boolean takesWholeValues(MethodDecl method) {
    return method.isConstructor() || !method.parameterTypes().contains(TypeNames.INT);
  }

  private boolean copiesAnArgument(Lineage stored, Site<FieldWrite> write) {
    if (!stored.isNew() || stored.is(Lineage.Mark.READ_ONLY)) {
      return false;
    }
    Lineage source = stored.source();
    if (stored.kind() == Lineage.Kind.COPY && source != null) {
      // A field of the argument is a builder's.
      FieldDecl part = source.field();
      return source.holder().kind() == Lineage.Kind.PARAMETER
          && (part != null
              ? isAlike(part.type())
              : source.kind() == Lineage.Kind.PARAMETER
                  && isAlike(write.method().parameterTypes().get(source.parameter())));
    }
    // As in new Date(start.getTime()).
    for (Value origin : facts.origins().of(write.op().value())) {
      if (origin instanceof New created && !MutableTypes.of(facts).isCollection(created.type())) {
        for (Value argument : created.arguments()) {
          if (isAlikeParameter(Accessors.receiverOf(argument))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Making a list from an array, or an array from a list, is a conversion and no defence. */
  private boolean isAlike(String type) {
    return !type.equals(TypeNames.OBJECT)
        && (facts.program().isSubtype(field.type(), type)
            || facts.program().isSubtype(type, field.type()));
  }

  private boolean isAlikeParameter(@Nullable Value value) {
    return value != null
        && facts.origins().single(value) instanceof Parameter parameter
        && isAlike(parameter.type());
  }

  private void considerChange(InPlaceChange change) {
    Site<Op> site = change.site();
    MethodDecl method = site.method();
    if (!keepsAnArgument
        && site.op() instanceof Call call
        && (method.isConstructor() || facts.accessors().isPlainSetter(method))) {
      for (Value argument : call.arguments()) {
        if (isAlikeParameter(argument)) {
          offer(Protection.Kind.COPY, method);
        }
      }
    }
    // A method that empties and refills is judged by what it adds.
    boolean makesRoom =
        !change.adds() && adders.contains(method) && method.parameterTypes().isEmpty();
    if (!change.whileBuilding() && !makesRoom && facts.lifecycle().isTeardown(method).isNo()) {
      considerMutators(change);
    }
  }

  /** What the change puts in, without a position: a bounds check guards nothing. */
  private static List<Value> storedBy(InPlaceChange change) {
    Op op = change.site().op();
    if (!(op instanceof Call call)) {
      return op instanceof Closure ? List.of() : List.of(change.stored());
    }
    // A removal's check only tells its caller that there was nothing to remove.
    if (call.receiver() == null
        || (!change.adds() && Convention.REMOVAL.matches(call.method().name()))) {
      return List.of();
    }
    List<String> types = call.method().parameterTypes();
    boolean positioned =
        !types.isEmpty()
            && types.get(0).equals(TypeNames.INT)
            && (types.size() > 1 || !call.type().equals(TypeNames.VOID));
    return call.arguments().subList(positioned ? 1 : 0, call.arguments().size());
  }

  /** The method that makes the change and, while that is private, its callers. */
  private void considerMutators(InPlaceChange change) {
    CallerWalk<List<Parameter>> walk = facts.callerWalk();
    considerMutator(change.site(), storedBy(change), change.adds(), walk);
    for (CallerWalk.Caller<List<Parameter>> caller : walk) {
      if (caller.op() instanceof Call call
          && facts.lifecycle().isConstructionOrTeardown(caller.code()).isNo()) {
        List<Value> arguments = new ArrayList<>();
        for (Parameter parameter : caller.carried()) {
          arguments.add(call.arguments().get(parameter.index()));
        }
        considerMutator(new Site<>(caller.code(), call), arguments, change.adds(), walk);
      }
    }
  }

  private void considerMutator(
      Site<Op> step, List<Value> stored, boolean adds, CallerWalk<List<Parameter>> walk) {
    MethodDecl method = step.method();
    List<Parameter> passedOn = new ArrayList<>(2);
    for (Value value : step.code().isDeferred() ? List.<Value>of() : stored) {
      for (Parameter parameter : parametersIn(value)) {
        passedOn.add(parameter);
        if (Effects.of(facts).rejectionOf(parameter, step.code()).ofAnything().isYes()) {
          offer(Protection.Kind.CHECK, method);
        }
      }
    }
    if (adds && passedOn.isEmpty()) {
      // The class collects results of its own; no caller's change is being guarded.
      return;
    }
    if (adds && !method.parameterTypes().contains(TypeNames.INT) && checksContents(step.code())) {
      offer(Protection.Kind.CHECK, method);
    }
    considerNotification(step);
    if (method.isPrivate()) {
      walk.climb(method, passedOn);
    }
  }

  /** The parameters that the value is, or is directly made from, as {@code name.trim()} is. */
  private List<Parameter> parametersIn(Value value) {
    List<Parameter> parameters = new ArrayList<>(1);
    for (Value origin : facts.origins().of(value)) {
      for (Value part : ingredientsOf(origin)) {
        // An element of an argument comes from the argument's iterator.
        Value source =
            part instanceof Call call && call.operands().size() == 1
                ? call.operands().get(0)
                : part;
        if (facts.origins().single(source) instanceof Parameter parameter) {
          parameters.add(parameter);
        }
      }
    }
    return parameters;
  }

  /** An object that is told a position reads or makes the value from more than its arguments. */
  private static List<Value> ingredientsOf(Value value) {
    if (value instanceof Call call
        && call.receiver() != null
        && call.method().parameterTypes().contains(TypeNames.INT)) {
      return call.operands().subList(0, 1);
    }
    return value instanceof Op op ? op.operands() : List.of(value);
  }

  /** As in a limit on the size, a test for duplicates, or a flag that seals the object. */
  private boolean checksContents(Code code) {
    for (Op op : code.body().ops()) {
      if (op instanceof FieldRead read
          && (read.field().name().equals(field.name()) || read.type().equals(TypeNames.BOOLEAN))
          && Effects.of(facts).rejectionOf(read, code).ofValues().isYes()) {
        return true;
      }
    }
    return false;
  }

  private void considerNotification(Site<?> change) {
    MethodDecl method = change.method();
    // The search is costly, and any other guard is plainer.
    if ((best != null && best.kind() != Protection.Kind.NOTIFICATION)
        || !askedToNotify.add(method)) {
      return;
    }
    for (Op op : method.ops()) {
      if (op != change.op()
          && Effects.of(facts).announces(op, facts.codes().of(method).get(0))
          && (change.code().isDeferred() || Paths.shareAPath(change.op(), op))) {
        offer(Protection.Kind.NOTIFICATION, method);
        return;
      }
    }
  }

  private void offer(Protection.Kind kind, MethodDecl method) {
    Protection guard = new Protection(kind, method);
    // A check that the class's own setter lets every caller avoid protects nothing.
    boolean avoidable = kind == Protection.Kind.CHECK && acceptsAnyContents;
    if (!avoidable && (best == null || guard.precedes(best))) {
      best = guard;
    }
  }
}
