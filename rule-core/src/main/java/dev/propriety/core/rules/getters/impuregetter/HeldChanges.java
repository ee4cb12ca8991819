package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.slow.RunFunctions;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a getter does to the objects in its own fields, also where it passes them to others. */
final class HeldChanges {
  private static final int MAX_STEPS = 32;

  /** What is done to the object. */
  enum Kind {
    APPENDS,
    SORTS,
    REORDERS,
    CONSUMES,
    /** It is replaced, or changed in another way, or handed to unknown code. */
    OTHER
  }

  /** One change, by a call of that method or a reference to it; null for an assignment. */
  record HeldChange(CallPath path, Op op, @Nullable MethodRef method, FieldDecl field, Kind kind) {}

  private final Facts facts;
  private final CalleeWalk walk;
  private final List<HeldChange> changes = new ArrayList<>(0);

  HeldChanges(CallPath start, Facts facts) {
    this.facts = facts;
    this.walk = new CalleeWalk(facts.calls(), start);
    for (CallPath path : walk) {
      collect(path);
    }
  }

  /** Nearest first; none if a helper cannot be read, since that may undo them. */
  List<HeldChange> all() {
    return walk.isComplete() ? changes : List.of();
  }

  /** The kinds of change to the field, one for each operation. */
  List<Kind> to(FieldDecl field) {
    List<Kind> kinds = new ArrayList<>();
    for (HeldChange change : changes) {
      if (change.field() == field) {
        kinds.add(change.kind());
      }
    }
    return kinds;
  }

  private void collect(CallPath path) {
    for (Op op : path.body().ops()) {
      if (op instanceof FieldWrite write) {
        FieldDecl field = isOnOwnObject(path) ? facts.origins().ownField(write) : null;
        if (field != null && !createsOnFirstUse(write, path)) {
          changes.add(new HeldChange(path, op, null, field, Kind.OTHER));
        }
      } else if (op instanceof ArrayWrite write) {
        record(path, op, null, write.array(), Kind.OTHER);
      } else if (op instanceof Call call) {
        visit(call, path);
      }
    }
  }

  private boolean createsOnFirstUse(FieldWrite write, CallPath path) {
    return write.value() instanceof New && LazyFields.of(facts).runsOnce(write, path.code());
  }

  private void visit(Call call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    Closure function = RunFunctions.runBy(call, facts);
    if (function != null) {
      visitFunction(call, function, path);
    } else if (api.has(MethodTrait.MUTATES_ARGUMENT)
        && api.mutatedArgument() < call.arguments().size()) {
      Value changed = call.arguments().get(api.mutatedArgument());
      boolean appends =
          api.has(MethodTrait.ADDS_TO_ARGUMENT) && keepsRepeats(stateBehind(changed, path));
      boolean fromReceiver = api.has(MethodTrait.MUTATES);
      record(
          path,
          call,
          call.method(),
          changed,
          appends ? Kind.APPENDS : fromReceiver ? Kind.OTHER : kindOf(api));
      if (fromReceiver) {
        record(path, call, call.method(), call.receiver(), kindOf(api));
      }
    } else if (api.has(MethodTrait.STREAMS)) {
      visitStreaming(call, path);
    } else if (api.has(MethodTrait.MUTATES)) {
      record(path, call, call.method(), call.receiver(), kindOf(api));
    } else if (facts.calls().isHelperCall(call, path.method())
        || (Calls.leavesJdk(call) && !api.has(MethodTrait.LOGS) && passesState(call, path))) {
      walk.enter(
          path,
          call,
          call.arguments().isEmpty() ? CalleeWalk.Once.PER_METHOD : CalleeWalk.Once.PER_CALL);
    } else if (isCommand(call)) {
      // As in "buffer.rewind()".
      record(path, call, call.method(), call.receiver(), Kind.OTHER);
    }
  }

  private boolean keepsRepeats(@Nullable FieldDecl field) {
    TypeDecl type = field == null ? null : facts.program().type(field.type());
    for (MethodDecl method : type == null ? List.<MethodDecl>of() : type.methods()) {
      if (facts.api().has(method.ref(), MethodTrait.APPENDS)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCommand(Call call) {
    return (call.users().isEmpty() || call.type().equals(call.method().owner()))
        && !Convention.TEARDOWN.matches(call.method().name());
  }

  private void visitFunction(Call call, Closure function, CallPath path) {
    Body lambda = function.body();
    MethodRef target = function.target();
    if (lambda != null && path.depth() < MAX_STEPS) {
      collect(path.into(call, function, lambda));
    } else if (target != null
        && !function.operands().isEmpty()
        && facts.api().has(target, MethodTrait.MUTATES)) {
      record(path, call, target, function.operands().get(0), kindOf(facts.api().of(target)));
    }
  }

  /** Writing to a stream in memory appends; a call that gives something back has read. */
  private void visitStreaming(Call call, CallPath path) {
    for (Value operand : call.operands()) {
      FieldDecl field = stateBehind(operand, path);
      if (field != null && facts.api().has(field.type(), TypeTrait.STREAM_TYPE)) {
        boolean reads =
            facts.api().has(call.method(), MethodTrait.CONSUMES)
                || (call.receiver() == null && !call.users().isEmpty());
        if (reads
            || (call.operands().size() > 1
                && facts.api().has(field.type(), TypeTrait.MEMORY_STREAM))) {
          changes.add(
              new HeldChange(
                  path, call, call.method(), field, reads ? Kind.CONSUMES : Kind.APPENDS));
        }
      }
    }
  }

  private static Kind kindOf(ApiMethod api) {
    if (api.has(MethodTrait.APPENDS)) {
      return Kind.APPENDS;
    }
    if (api.has(MethodTrait.SORTS)) {
      return Kind.SORTS;
    }
    if (api.has(MethodTrait.REORDERS)) {
      return Kind.REORDERS;
    }
    return api.has(MethodTrait.CONSUMES) ? Kind.CONSUMES : Kind.OTHER;
  }

  private boolean passesState(Call call, CallPath path) {
    for (Value argument : call.arguments()) {
      FieldDecl field = MutableTypes.mayHaveState(argument) ? stateBehind(argument, path) : null;
      if (field != null && canBeChanged(field.type())) {
        return true;
      }
    }
    return false;
  }

  private boolean canBeChanged(String type) {
    return TypeNames.isArray(type)
        || facts.api().isJdkType(type, TypeTrait.MUTABLE_TYPE)
        || facts.api().isJdkType(type, TypeTrait.STREAM_TYPE)
        || facts.api().isJdkType(type, TypeTrait.ITERATOR_TYPE);
  }

  private void record(
      CallPath path, Op op, @Nullable MethodRef method, @Nullable Value changed, Kind kind) {
    FieldDecl field = stateBehind(changed, path);
    if (field != null) {
      changes.add(new HeldChange(path, op, method, field, kind));
    }
  }

  /** The getter's own field that holds the value, seen through parameters, chains and wrappers. */
  @Nullable FieldDecl stateBehind(@Nullable Value start, CallPath from) {
    Value value = start;
    CallPath path = from;
    for (int i = 0; i < MAX_STEPS && value != null && path != null; i++) {
      Value origin = facts.origins().single(value);
      Closure closure = path.code().closure();
      if (origin instanceof Parameter parameter) {
        value = path.argumentFor(parameter);
        path = path.caller();
      } else if (origin instanceof Captured local && closure != null) {
        value = closure.operands().get(local.index());
        path = path.caller();
      } else if (origin instanceof Call getter && facts.origins().isThis(getter.receiver())) {
        return isOnOwnObject(path) ? facts.accessors().fieldReadBy(getter) : null;
      } else if (origin instanceof FieldRead) {
        return isOnOwnObject(path) ? facts.origins().ownField(origin) : null;
      } else {
        value = wrappedBy(origin);
      }
    }
    return null;
  }

  /** {@code text} in {@code text.append(a)}, and {@code in} in {@code new Scanner(in)}. */
  private @Nullable Value wrappedBy(Value value) {
    if (value instanceof Call step && facts.api().has(step.method(), MethodTrait.APPENDS)) {
      return TypeNames.isPrimitive(step.type()) || step.type().equals(TypeNames.OBJECT)
          ? null
          : step.receiver();
    }
    return value instanceof New wrapper
            && !wrapper.method().parameterTypes().isEmpty()
            && TypeNames.isJdk(wrapper.type())
            && facts
                .api()
                .isJdkType(wrapper.method().parameterTypes().get(0), TypeTrait.STREAM_TYPE)
        ? wrapper.arguments().get(0)
        : null;
  }

  private boolean isOnOwnObject(CallPath path) {
    CallPath inner = path;
    List<Invocation> calls = path.calls();
    for (CallPath outer = path.caller(); outer != null; inner = outer, outer = outer.caller()) {
      if (!inner.code().isDeferred()
          && !facts.calls().isHelperCall(calls.get(outer.depth()), outer.method())) {
        return false;
      }
    }
    return true;
  }
}
