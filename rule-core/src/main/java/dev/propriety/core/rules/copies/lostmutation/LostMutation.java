package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.results.Rejections;
import dev.propriety.core.facts.results.StandIn;
import dev.propriety.core.facts.values.Aliases;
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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Code changes a copy that a getter returned, then drops it.
 *
 * <p>The witness: what reads as a property is a new object on this path, a statement has no other
 * purpose than to change that object, and nothing ever sees the change.
 */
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
    // A change to a variable that several getters fill is one mistake.
    Set<Op> reported = new HashSet<>();
    for (Code code : facts.codes().in(type)) {
      for (Call call : code.body().calls()) {
        if (CallResult.mayBeOne(call, facts) && DroppedChanges.mayExist(call, facts)) {
          check(new CallResult(call, code, facts), facts, reported, findings);
        }
      }
    }
  }

  private static void check(
      CallResult result, Facts facts, Set<Op> reported, List<Finding> findings) {
    Code code = result.code();
    CopyingGetter getter = new CopyingGetter(result, facts);
    boolean always = getter.alwaysCopies();
    if (!always && !getter.fallsBackOnBlank()) {
      return;
    }
    DroppedChanges dropped = new DroppedChanges(result.call(), code, facts);
    List<Change> lost = dropped.find();
    Change first = firstThatMatters(lost, always, facts);
    if (first == null
        || result.mayBeOverridden()
        || (!always && !new StandIn(result, false, facts).arrivesAt(first))
        || isTestOfCopying(result, first, facts)
        || !reported.add(first.op())) {
      return;
    }
    MethodDecl setter = getter.setter();
    String message =
        Names.leading(code.method())
            + " loses the effect of "
            + Names.ofChange(first.op(), facts.program())
            + ": "
            + Names.qualified(result.call().method(), facts.program())
            + (always ? aboutCopy(getter, setter) : aboutBlank(result));
    Finding finding = Finding.at(code.method(), first.position(), message);
    // Giving a setter the live object could make it clear what it is about to copy.
    findings.add(
        always && !dropped.isMerged() && setter != null
            ? finding.withFix(writeBack(result.call(), lost, setter, code))
            : finding);
  }

  /** A change that throws is ReadOnlyMutation's, and a blank has nothing to remove or reset. */
  private static @Nullable Change firstThatMatters(List<Change> lost, boolean always, Facts facts) {
    Change first = null;
    for (Change change : lost) {
      Mutation mutation = change.mutation();
      if (Rejections.of(change, facts) != null) {
        return null;
      }
      boolean fills =
          mutation.kind() == Mutation.Kind.ADDS
              || (mutation.written() != null && !resets(change.op()));
      first = first == null && (always || fills) ? change : first;
    }
    return first;
  }

  /** A test that changes the copy and then asks the owner again shows that it was a copy. */
  private static boolean isTestOfCopying(CallResult result, Change change, Facts facts) {
    Code code = result.code();
    boolean test =
        facts.api().marks(code.method(), TypeTrait.TEST_ANNOTATION)
            || facts.api().has(code.method().owner().name(), TypeTrait.TEST_TYPE);
    for (Op op : test ? code.body().ops() : List.<Op>of()) {
      if (op instanceof Call later
          && later != result.call()
          && Aliases.areSpelledAlike(later.receiver(), result.call().receiver(), facts.origins())
          && Paths.canFollow(change.opIn(code), later)) {
        return true;
      }
    }
    return false;
  }

  private static boolean resets(Op op) {
    return op instanceof FieldWrite write
        && write.value() instanceof Constant constant
        && (constant.isNull() || constant.isNumber(0));
  }

  private static String aboutCopy(CopyingGetter getter, @Nullable MethodDecl setter) {
    return " returns "
        + getter.describeCopy()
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
