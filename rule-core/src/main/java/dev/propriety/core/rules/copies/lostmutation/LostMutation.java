package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.results.Precautions;
import dev.propriety.core.facts.results.Rejections;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code changes a copy that a getter returned, then drops it. */
public final class LostMutation extends Rule {
  public LostMutation() {
    super(
        "LostMutation",
        Kind.BUG,
        "Code changes a copy that a getter returned, then drops it",
        "The getter returns a copy, so the change never reaches the object that it came"
            + " from. Keep the copy, change it and write it back, or change the owner through its"
            + " own methods.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (Code code : facts.codes().in(type)) {
      for (Op op : code.body().ops()) {
        if (op instanceof Call call
            && CallResult.mayBeOne(call, facts)
            && DroppedChanges.mayExist(call, facts)) {
          check(new CallResult(call, code, facts), code, facts, findings);
        }
      }
    }
  }

  private static void check(CallResult result, Code code, Facts facts, List<Finding> findings) {
    Call getter = result.call();
    boolean always = result.isAlwaysNew();
    if (always ? isMadeOnRequest(result, facts) : !result.isNewWhenAbsent()) {
      return;
    }
    DroppedChanges dropped = new DroppedChanges(getter, code, facts);
    List<Change> lost = dropped.find();
    Change first = firstThatMatters(lost, always, facts);
    Precautions precautions = new Precautions(facts);
    if (first == null
        || result.mayBeOverridden()
        || precautions.provesIndependence(getter, first.opIn(code), code)
        || (!always && precautions.rulesOutAbsence(result, first.opIn(code), code))) {
      return;
    }
    MethodDecl setter = result.setter();
    String message =
        Names.leading(code.method())
            + " loses the effect of "
            + Names.ofChange(first.op(), facts.program())
            + ": "
            + Names.qualified(getter.method(), facts.program())
            + (always ? aboutCopy(result, setter) : aboutBlank(result));
    Finding finding = Finding.at(code.method(), first.position(), message);
    // Giving a setter the live object could make it clear what it is about to copy.
    boolean fixable = always && !dropped.isMerged();
    findings.add(
        fixable && setter != null
            ? finding.withFix(writeBack(getter, lost, setter, code))
            : finding);
  }

  /** Nobody takes a factory's product, a clone or a resource for the owner's state. */
  private static boolean isMadeOnRequest(CallResult result, Facts facts) {
    return !(result.looksLikeProperty() || result.copiesState())
        || facts.api().has(result.call().type(), TypeTrait.RESOURCE_TYPE);
  }

  /** A change that throws is ReadOnlyMutation's, and a blank has nothing to remove or reset. */
  private static @Nullable Change firstThatMatters(List<Change> lost, boolean always, Facts facts) {
    for (Change change : lost) {
      Mutation mutation = change.mutation();
      if (new Rejections(facts).of(change) != null) {
        return null;
      }
      if (always
          || mutation.kind() == Mutation.Kind.ADDS
          || (mutation.written() != null && !resets(change.op()))) {
        return change;
      }
    }
    return null;
  }

  private static boolean resets(Op op) {
    return op instanceof FieldWrite write
        && write.value() instanceof Constant constant
        && (constant.isNull() || constant.isNumber(0));
  }

  private static String aboutCopy(CallResult result, @Nullable MethodDecl setter) {
    FieldDecl state = result.stateField();
    String unnamed = result.isCopy() ? "a copy" : "a new object on each call";
    String returned = state == null ? unnamed : "a copy of " + Names.of(state);
    return " returns "
        + returned
        + ", which is changed and dropped; "
        + (setter == null
            ? "change the original through its owner, or keep and use the copy."
            : "pass the changed copy to " + setter.name() + "().");
  }

  private static String aboutBlank(CallResult result) {
    FieldDecl state = result.stateField();
    return " returns a new object that nothing keeps when it finds "
        + (state == null ? "none" : "none in " + Names.of(state))
        + "; store that object before changing it.";
  }

  private static @Nullable Fix writeBack(
      Call getter, List<Change> lost, MethodDecl setter, Code code) {
    List<Op> changes = new ArrayList<>();
    for (Change change : lost) {
      if (change.op() instanceof Closure || change.code() != code) {
        return null;
      }
      changes.add(change.op());
    }
    return new Fix.WriteBack(getter, changes, setter);
  }
}
