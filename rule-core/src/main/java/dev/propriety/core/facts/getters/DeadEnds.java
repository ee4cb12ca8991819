package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.facts.reach.Guard;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code that the compiler or caution asks for, but that never runs. */
final class DeadEnds {
  private DeadEnds() {}

  static boolean isUnreachable(Op op, CallPath path, Facts facts) {
    if (path.rulesOut(op)) {
      return true;
    }
    List<Guard> guards = Guard.around(op, path.body());
    for (Guard guard : guards) {
      if (isDefaultOfExhaustiveSwitch(guard, facts)) {
        return true;
      }
    }
    if (!guards.isEmpty() && checksGettersOwnArgument(guards.get(0), path, facts)) {
      return true;
    }
    Caught caught = catchAround(op, path.body());
    return caught != null && isImpossible(caught, path.body(), facts);
  }

  private static boolean isDefaultOfExhaustiveSwitch(Guard guard, Facts facts) {
    if (!(guard.tests().get(0) instanceof Switch choice)
        || choice.defaultTarget() != guard.entry()) {
      return false;
    }
    String selector = choice.selectorType();
    if (selector == null || selector.equals(TypeNames.STRING) || TypeNames.isPrimitive(selector)) {
      return false;
    }
    TypeDecl type = facts.program().type(selector);
    int constants = 0;
    for (FieldDecl field : type == null ? List.<FieldDecl>of() : type.fields()) {
      constants += field.has(Declaration.ENUM_CONSTANT) ? 1 : 0;
    }
    // What is not known to be an enum may be a sealed type with every subtype covered.
    return choice.cases().size() >= constants;
  }

  /**
   * A helper checks its arguments for the sake of all its callers. The getter answers for that only
   * where it hands over its object's state to be judged, or has a key looked up in that state.
   */
  private static boolean checksGettersOwnArgument(Guard guard, CallPath path, Facts facts) {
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
        && (!TypeNames.isPrimitive(call.type()) || call.method().name().startsWith("contains"));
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
          || (input instanceof Merge merge && isLoopVariable(merge, caller.body()))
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

  private static boolean isLoopVariable(Merge merge, Body body) {
    for (Block predecessor : merge.block().predecessors()) {
      if (body.dominators().dominates(merge.block(), predecessor)) {
        return true;
      }
    }
    return false;
  }

  /** A branch on constants alone that is not ruled out is sure to be taken. */
  private static boolean isDecided(Guard guard, CallPath path) {
    Branch branch = guard.onlyBranch();
    return branch != null
        && path.constantOf(branch.left()) != null
        && path.constantOf(branch.right()) != null;
  }

  /** The innermost {@code catch} clause that holds the operation. */
  static @Nullable Caught catchAround(Op op, Body body) {
    for (Block block = op.block(); block != null; block = body.dominators().parentOf(block)) {
      if (!block.ops().isEmpty()
          && block.ops().get(0) instanceof Caught caught
          && !caught.types().isEmpty()) {
        return caught;
      }
    }
    return null;
  }

  /** The calls in the clause's {@code try} block that may throw what it catches. */
  static List<Invocation> callsThatCanThrow(Caught caught, Body body, Facts facts) {
    List<Invocation> declaring = new ArrayList<>();
    List<Invocation> all = new ArrayList<>();
    for (Op op : body.ops()) {
      if (op instanceof Invocation call && isCoveredBy(caught, op)) {
        all.add(call);
        for (String type : caught.types()) {
          if (ThrownTypes.declares(call, type, facts)) {
            declaring.add(call);
            break;
          }
        }
      }
    }
    return declaring.isEmpty() ? all : declaring;
  }

  private static boolean isCoveredBy(Caught caught, Op op) {
    for (Handler handler : op.block().handlers()) {
      if (handler.target() == caught.block()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isImpossible(Caught caught, Body body, Facts facts) {
    for (String type : caught.types()) {
      if (!facts.api().has(type, TypeTrait.IMPOSSIBLE_EXCEPTION)
          && !(type.equals("java.io.IOException") && worksInMemory(body, facts))) {
        return false;
      }
    }
    return true;
  }

  private static boolean worksInMemory(Body body, Facts facts) {
    for (Op op : body.ops()) {
      String type = op.type();
      if (type != null && facts.api().has(type, TypeTrait.MEMORY_STREAM)) {
        return true;
      }
    }
    return false;
  }
}
