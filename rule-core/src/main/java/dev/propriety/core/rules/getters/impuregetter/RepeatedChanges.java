package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.locks.Locks;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rules.getters.impuregetter.HeldChanges.HeldChange;
import dev.propriety.core.rules.getters.impuregetter.HeldChanges.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a getter's changes to the objects in its fields happen anew on each reading. */
final class RepeatedChanges {
  private final Facts facts;
  private final HeldChanges changes;

  RepeatedChanges(HeldChanges changes, Facts facts) {
    this.facts = facts;
    this.changes = changes;
  }

  /** Whether nothing else in the getter undoes the change, prepares for it or switches it off. */
  boolean include(HeldChange change) {
    if (!standsAlone(change)) {
      return false;
    }
    for (CallPath.Step step : change.path().stepsBackFrom(change.op())) {
      CallPath path = step.path();
      boolean inOtherGetter =
          path.depth() > 0
              && !path.code().isDeferred()
              && facts.accessors().isPropertyGetter(path.method());
      // Sorting twice is sorting once, so it harms only those who read at the same time.
      boolean sortsSafely =
          change.kind() == Kind.SORTS && Locks.of(facts).areTakenAround(step.op(), path.code());
      if (inOtherGetter
          || sortsSafely
          || (change.kind() != Kind.CONSUMES && mayRunOut(step, change))) {
        return false;
      }
    }
    return true;
  }

  private boolean standsAlone(HeldChange change) {
    List<Kind> kinds = changes.to(change.field());
    int alike = Collections.frequency(kinds, change.kind());
    return switch (change.kind()) {
      case APPENDS, CONSUMES -> alike == kinds.size();
      case SORTS -> alike + Collections.frequency(kinds, Kind.REORDERS) == kinds.size();
      // A second reversal takes the first one back.
      case REORDERS -> kinds.size() == 1;
      case OTHER -> false;
    };
  }

  /** Whether its conditions, or what it adds, depend on something that a reading uses up. */
  private boolean mayRunOut(CallPath.Step step, HeldChange change) {
    CallPath path = step.path();
    PathCondition condition = PathCondition.of(step.op(), path.body());
    List<Op> tests = new ArrayList<>();
    for (Guard guard : condition.guards()) {
      tests.addAll(guard.tests());
    }
    for (Value input : facts.origins().inputsOf(tests, path.body())) {
      if (mayDifferNextTime(input, path, null)
          || (input instanceof Call call && readsOn(call) && Paths.canFollow(step.op(), call))) {
        return true;
      }
    }
    for (Value input : facts.origins().inputsOf(step.op().operands(), path.body())) {
      if (mayDifferNextTime(input, path, change.field())) {
        return true;
      }
    }
    return condition.notFound().isPossible();
  }

  private boolean mayDifferNextTime(Value input, CallPath path, @Nullable FieldDecl except) {
    if (isChanged(changes.stateBehind(input, path), except)) {
      return true;
    }
    if (!(input instanceof Call call) || !Calls.leavesJdk(call)) {
      return false;
    }
    if (!facts.calls().isHelperCall(call, path.method())) {
      // As in "source.drain()" and "cursor.hasMore()".
      MethodDecl callee =
          call.receiver() != null && call.arguments().isEmpty()
              ? facts.calls().targetOf(call)
              : null;
      return callee != null
          && !facts.accessors().isPropertyGetter(callee)
          && !JavaMethods.treatsAsValue(callee.ref());
    }
    for (FieldDecl field : Effects.of(facts).summaryOf(call, path.code()).fields()) {
      if (isChanged(field, except)) {
        return true;
      }
    }
    return false;
  }

  /** {@code while ((item = reader.read(key)) != null)} ends because each pass uses something up. */
  private static boolean readsOn(Call call) {
    return call.receiver() instanceof FieldRead
        && Calls.leavesJdk(call)
        && !PropertyNames.promisesProperty(call.method().name());
  }

  private boolean isChanged(@Nullable FieldDecl field, @Nullable FieldDecl except) {
    return field != null && field != except && !changes.to(field).isEmpty();
  }
}
