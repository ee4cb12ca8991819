package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a write does to the value that its field had before. */
final class FieldUpdates {

  private static final int MAX_DEPTH = 6;
  private static final int MAX_ORIGINS = 32;

  private final Facts facts;
  private final Origins origins;

  FieldUpdates(Facts facts) {
    this.facts = facts;
    this.origins = facts.origins();
  }

  /** {@code n++}, {@code i = (i + 1) % size}, {@code node = node.next}, {@code on = !on}. */
  boolean advances(FieldWrite write, FieldDecl field, Body body) {
    if (write.value() instanceof Merge merge && field.type().equals(TypeNames.BOOLEAN)) {
      List<Op> tests = PathCondition.of(merge, body).nearestTests();
      return tests.size() == 1
          && origins.reads(tests.get(0).operands().get(0), field)
          && merge.operands().get(0) instanceof Constant
          && merge.operands().get(1) instanceof Constant;
    }
    for (Value origin : origins.upTo(MAX_ORIGINS, write.value())) {
      if (isStepFrom(origin, field)) {
        return true;
      }
    }
    return false;
  }

  private boolean isStepFrom(Value value, FieldDecl field) {
    if (value instanceof FieldRead link) {
      return origins.reads(link.receiver(), field);
    }
    if (value instanceof Call call && origins.reads(call.receiver(), field)) {
      return Convention.SUCCESSOR.matches(call.method().name());
    }
    return isComputedFrom(value, field, MAX_DEPTH);
  }

  private boolean isComputedFrom(Value value, FieldDecl field, int depth) {
    if (value instanceof Computation computation && depth > 0) {
      for (Value operand : computation.operands()) {
        if (origins.reads(operand, field) || isComputedFrom(operand, field, depth - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the body takes the step back: {@code depth++ ... depth--}, or a saved value. */
  boolean isUndone(FieldWrite write, FieldDecl field, Body body) {
    for (Op op : body.ops()) {
      if (op instanceof FieldWrite other
          && other != write
          && origins.ownField(other) == field
          && (origins.reads(other.value(), field)
              || addsAndSubtracts(write, other)
              || addsAndSubtracts(other, write))
          && Paths.shareAPath(write, other)) {
        return true;
      }
    }
    return false;
  }

  /** {@code total += pending; pending = 0;} adds nothing the second time. */
  boolean absorbsOtherField(FieldWrite write, FieldDecl field, Body body) {
    Set<FieldDecl> sources = new HashSet<>();
    for (Value input : origins.inputsOf(write.value(), body)) {
      FieldDecl source = origins.ownField(input);
      if (source != null && source != field) {
        sources.add(source);
      }
    }
    for (Op op : body.ops()) {
      Value emptied = null;
      if (op instanceof FieldWrite reset && reset.value() instanceof Constant) {
        emptied = reset;
      } else if (op instanceof Call call && facts.api().has(call.method(), MethodTrait.RESIZES)) {
        emptied = call.receiver();
      }
      if (sources.contains(origins.ownField(emptied))) {
        return true;
      }
    }
    return false;
  }

  private static boolean addsAndSubtracts(FieldWrite one, FieldWrite other) {
    return one.value() instanceof Computation up
        && up.operator() == Computation.Operator.ADD
        && other.value() instanceof Computation down
        && down.operator() == Computation.Operator.SUBTRACT;
  }

  /** {@code old = count; count = 0; return old;} */
  boolean resetsWhatIsReturned(FieldWrite write, FieldDecl field, Body body) {
    boolean clears =
        write.value() instanceof Constant constant && (constant.isNull() || constant.isNumber(0));
    if (!clears
        && !(write.value() instanceof New && PathCondition.of(write, body).isGuarded().isNo())) {
      return false;
    }
    for (Block block : body.blocks()) {
      if (block.last() instanceof Return exit
          && exit.value() instanceof FieldRead read
          && origins.reads(read, field)
          && body.dominators().dominates(read, write)
          && Paths.canFollow(write, exit)) {
        return true;
      }
    }
    return false;
  }

  /** A loop that steps the field until a test of it holds has nothing to do the second time. */
  boolean catchesUp(Op step, FieldDecl field, Body body) {
    for (Guard guard : PathCondition.of(step, body).guards()) {
      for (Op test : guard.tests()) {
        if (origins.dependsOn(test, field, body).isPossible() && Paths.canFollow(step, test)) {
          return true;
        }
      }
    }
    return false;
  }
}
