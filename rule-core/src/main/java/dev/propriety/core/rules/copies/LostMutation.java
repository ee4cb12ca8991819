package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.handouts.Change;
import dev.propriety.core.facts.handouts.DroppedChanges;
import dev.propriety.core.facts.handouts.Handout;
import dev.propriety.core.facts.handouts.Precautions;
import dev.propriety.core.facts.handouts.Rejections;
import dev.propriety.core.facts.ownership.Mutation;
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
            && Handout.mayBeOne(call, facts)
            && DroppedChanges.mayExist(call, facts)) {
          check(new Handout(call, code, facts), code, facts, findings);
        }
      }
    }
  }

  private static void check(Handout handout, Code code, Facts facts, List<Finding> findings) {
    Call getter = handout.call();
    boolean always = handout.isAlwaysNew();
    if (always ? isMadeOnRequest(handout, facts) : !handout.isNewWhenAbsent()) {
      return;
    }
    DroppedChanges dropped = new DroppedChanges(getter, code, facts);
    List<Change> lost = dropped.find();
    Change first = firstThatMatters(lost, always, facts);
    Precautions precautions = new Precautions(facts);
    if (first == null
        || handout.mayBeOverridden()
        || precautions.provesIndependence(getter, first.opIn(code), code)
        || (!always && precautions.rulesOutAbsence(handout, first.opIn(code), code))) {
      return;
    }
    MethodDecl setter = handout.setter();
    String message =
        Names.leading(code.method())
            + " loses the effect of "
            + first.describe(facts.program())
            + ": "
            + (always ? aboutCopy(handout, setter) : aboutBlank(handout));
    Finding finding = Finding.at(code.method(), first.position(), message);
    // Giving a setter the live object could make it clear what it is about to copy.
    boolean fixable = always && !dropped.isMerged();
    findings.add(
        fixable && setter != null
            ? finding.withFix(writeBack(getter, lost, setter, code))
            : finding);
  }

  /** Nobody takes a factory's product, a clone or a resource for the owner's state. */
  private static boolean isMadeOnRequest(Handout handout, Facts facts) {
    return !(handout.looksLikeProperty() || handout.copiesState())
        || facts.program().isSubtype(handout.call().type(), "java.lang.AutoCloseable");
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

  private static String aboutCopy(Handout handout, @Nullable MethodDecl setter) {
    FieldDecl state = handout.stateField();
    String unnamed = handout.isCopy() ? "a copy" : "a new object on each call";
    String result = state == null ? unnamed : "a copy of " + Names.of(state);
    return handout.name()
        + " returns "
        + result
        + ", which is changed and dropped; "
        + (setter == null
            ? "change the original through its owner, or keep and use the copy."
            : "pass the changed copy to " + setter.name() + "().");
  }

  private static String aboutBlank(Handout handout) {
    FieldDecl state = handout.stateField();
    return handout.name()
        + " returns a new object that nothing keeps when it finds "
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
