package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A branch that asks a set in a field about one constant, as {@code parsed.add(TITLE)} and {@code
 * parsed.contains(TITLE)} do.
 *
 * @param changes whether asking also leaves the mark, so that the answer is true only once
 */
record MarkTest(Branch branch, FieldDecl set, Value mark, boolean changes) {
  /** The test that the operation is, itself or through a helper that returns the answer. */
  static @Nullable MarkTest of(@Nullable Op op, Code code, Facts facts) {
    if (!(op instanceof Branch branch
        && branch.left() instanceof Call call
        && call.arguments().size() == 1
        && call.type().equals(TypeNames.BOOLEAN)
        && branch.right() instanceof Constant zero
        && zero.isNumber(0))) {
      return null;
    }
    Value mark = call.arguments().get(0);
    if (!(mark instanceof Constant
        || (mark instanceof FieldRead named && named.receiver() == null))) {
      return null;
    }
    Call question = facts.calls().isHelperCall(call, code.method()) ? answerOf(call, facts) : call;
    FieldDecl set = question == null ? null : facts.origins().ownField(question.receiver());
    if (question == null
        || set == null
        || !facts.api().isJdkType(set.type(), TypeTrait.MUTABLE_TYPE)) {
      return null;
    }
    return new MarkTest(branch, set, mark, facts.api().has(question.method(), MethodTrait.MUTATES));
  }

  private static @Nullable Call answerOf(Call call, Facts facts) {
    Code helper = facts.calls().codeRunBy(call);
    return helper != null
            && helper.body().entry().last() instanceof Return exit
            && exit.value() instanceof Call answer
            && answer.arguments().size() == 1
            && answer.arguments().get(0) instanceof Parameter
        ? answer
        : null;
  }

  /** Whether the test goes the other way once it has led to this work. */
  boolean isSwitchedOffBy(Block entry, Set<Op> work, Facts facts) {
    if (changes) {
      return entry == branch.targetWhen(1);
    }
    for (Op op : work) {
      if (op instanceof Call call
          && !call.arguments().isEmpty()
          && facts.origins().ownField(call.receiver()) == set
          && facts.api().has(call.method(), MethodTrait.MUTATES)
          && Aliases.areSpelledAlike(call.arguments().get(0), mark, facts.origins())) {
        return true;
      }
    }
    return false;
  }
}
