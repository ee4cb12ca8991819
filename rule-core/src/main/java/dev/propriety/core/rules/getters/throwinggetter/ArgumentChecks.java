package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.TypeNames;

/** Tells a helper's check of its arguments from a check of the object's state. */
final class ArgumentChecks {
  private ArgumentChecks() {}

  /**
   * A helper checks its arguments for the sake of all its callers. The getter answers for that only
   * where it hands over its object's state to be judged, or has a key looked up in that state.
   */
  static boolean rejectsWhatGetterMade(Guard guard, CallPath path, Facts facts) {
    boolean checksArgument = false;
    for (Op test : guard.tests()) {
      for (Value input : facts.origins().inputsOf(test, path.body())) {
        if (input instanceof Parameter parameter) {
          if (path.constantOf(parameter) != null
              ? testsLookUp(test, facts)
              : !path.method().isPublic() && passesState(parameter, path, facts)) {
            return false;
          }
          checksArgument = true;
        }
      }
    }
    return checksArgument && !isDecided(guard, path);
  }

  /** {@code required("host")} fails for what is stored under the constant, not for the constant. */
  private static boolean testsLookUp(Op test, Facts facts) {
    return facts.origins().single(test.operands().get(0)) instanceof Call call
        && (!TypeNames.isPrimitive(call.type())
            || facts.api().has(call.method(), MethodTrait.TESTS_PRESENCE));
  }

  /** Loop indexes, elements and new objects are of the caller's own making. */
  private static boolean passesState(Parameter parameter, CallPath path, Facts facts) {
    CallPath caller = path.caller();
    Value argument = path.argumentFor(parameter);
    if (caller == null || argument == null) {
      return false;
    }
    boolean state = false;
    for (Value input : facts.origins().inputsOf(argument, caller.body())) {
      if (input instanceof New
          || (input instanceof Merge merge && isLoopVariable(merge, caller.body(), facts))
          || (input instanceof Call call && facts.api().has(call.method(), MethodTrait.CONSUMES))) {
        return false;
      }
      state |=
          input instanceof This
              || input instanceof FieldRead
              || (input instanceof Parameter passed && passesState(passed, caller, facts));
    }
    return state;
  }

  private static boolean isLoopVariable(Merge merge, Body body, Facts facts) {
    Loop loop = facts.loops().around(merge.block(), body);
    return loop != null && loop.header() == merge.block();
  }

  /** A branch on constants alone that is not ruled out is sure to be taken. */
  private static boolean isDecided(Guard guard, CallPath path) {
    Branch branch = guard.onlyBranch();
    return branch != null && path.targetTakenBy(branch) != null;
  }
}
