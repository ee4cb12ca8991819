package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * A branch that asks whether a field still holds its "not yet" value: null, a sentinel, or one side
 * of a flag.
 *
 * @param whenUnset the target if it does; null for a boolean, whose meaning only its writes show
 */
public record UnsetTest(Branch branch, FieldDecl field, @Nullable Block whenUnset) {

  /** The test that the operation is, on a field of any object, or null. */
  public static @Nullable UnsetTest of(@Nullable Op op, Facts facts) {
    if (!(op instanceof Branch branch)) {
      return null;
    }
    UnsetTest test = of(branch, branch.left(), branch.right(), -1, facts);
    return test != null ? test : of(branch, branch.right(), branch.left(), 1, facts);
  }

  private static @Nullable UnsetTest of(
      Branch branch, Value subject, Value other, int signIfBelow, Facts facts) {
    if (!(other instanceof Constant) && !isSentinelObject(other, facts)) {
      return null;
    }
    if (subject instanceof Call call && branch.testsEquality()) {
      return ofPredicate(branch, call, facts);
    }
    FieldDecl field = fieldRead(subject, facts);
    if (field == null) {
      return null;
    }
    if (branch.testsEquality()) {
      return new UnsetTest(
          branch, field, field.type().equals(TypeNames.BOOLEAN) ? null : branch.targetWhen(0));
    }
    boolean testsSign =
        other instanceof Constant bound && (bound.isNumber(0) || bound.isNumber(-1));
    return testsSign ? new UnsetTest(branch, field, branch.targetWhen(signIfBelow)) : null;
  }

  /** {@code Objects.isNull(f)}, {@code Double.isNaN(f)} and their kin. */
  private static @Nullable UnsetTest ofPredicate(Branch branch, Call call, Facts facts) {
    boolean trueIfUnset = facts.api().has(call.method(), MethodTrait.TESTS_UNSET);
    FieldDecl field =
        (trueIfUnset || facts.api().has(call.method(), MethodTrait.TESTS_SET))
                && call.operands().size() == 1
            ? fieldRead(call.operands().get(0), facts)
            : null;
    return field == null
        ? null
        : new UnsetTest(branch, field, branch.targetWhen(trueIfUnset ? 1 : 0));
  }

  private static boolean isSentinelObject(Value value, Facts facts) {
    FieldDecl field =
        value instanceof FieldRead read
                && read.receiver() == null
                && !TypeNames.isPrimitive(read.type())
            ? facts.program().field(read.field())
            : null;
    // Comparing with an enum constant is a state machine's test, not a cache's.
    return field != null && field.isFinal() && !field.has(Declaration.ENUM_CONSTANT);
  }

  private static @Nullable FieldDecl fieldRead(Value value, Facts facts) {
    FieldDecl field =
        facts.origins().single(value) instanceof FieldRead read
            ? facts.program().field(read.field())
            : null;
    return field == null || field.isFinal() ? null : field;
  }

  /** Whether the write stores what code commonly takes for "not yet". */
  public static boolean isReset(FieldWrite write) {
    return write.value() instanceof Constant constant
        && (constant.isNull()
            || constant.isNumber(0)
            || constant.isNumber(-1)
            || constant.isNumber(Double.NaN));
  }
}
