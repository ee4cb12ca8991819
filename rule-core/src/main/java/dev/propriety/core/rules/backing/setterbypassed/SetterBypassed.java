package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.mismatchedaccessor.MismatchedAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports a direct write of a field by which a user of the class can get what the field's setter
 * prevents: a value that it rejects or changes, a listener left untold, a stale cache, or a field
 * that was never worked out.
 */
public final class SetterBypassed extends Rule {
  public SetterBypassed() {
    super(
        "SetterBypassed",
        Kind.BUG,
        "A class writes a field directly and skips what its setter does",
        "The setter checks, normalises, notifies or invalidates, and this write does not,"
            + " so the object can reach a state that the setter exists to prevent. Call the"
            + " setter, or do the same work here.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    List<Bypasses> all = Bypasses.in(type, facts);
    if (all.isEmpty()) {
      return;
    }
    WriteLimit limit = new WriteLimit(facts);
    for (Bypasses bypasses : all) {
      limit.add(bypasses.writes());
    }
    for (Bypasses bypasses : all) {
      SetterDuties duties = bypasses.duties();
      for (Site<FieldWrite> write : bypasses.writes()) {
        Set<Duty> skipped = limit.admits(write) ? SkippedDuties.by(write, duties, facts) : Set.of();
        if (!skipped.isEmpty() && !MismatchedAccessor.reports(write.method(), facts)) {
          findings.add(
              Finding.at(write.method(), write.op().position(), message(write, duties, skipped))
                  .about(duties.field())
                  .withFix(fix(write, duties, facts)));
        }
      }
    }
  }

  /** During construction the setter must be neither overridden nor rely on other state. */
  private static @Nullable Fix fix(Site<FieldWrite> write, SetterDuties duties, Facts facts) {
    MethodDecl setter = duties.setter();
    boolean unsafe =
        !write.code().isDeferred()
            && facts.lifecycle().isConstruction(write.method()).isPossible()
            && (Calls.isOverridable(setter) || usesOtherState(duties, facts));
    return unsafe || !setter.parameterTypes().get(0).equals(duties.field().type())
        ? null
        : new Fix.CallSetter(write.op(), setter);
  }

  private static boolean usesOtherState(SetterDuties duties, Facts facts) {
    EffectSummary summary = Effects.of(facts).summaryOf(duties.setter());
    for (Code code : summary.reached()) {
      MethodDecl method = code.method();
      if (Calls.isOverridable(method)) {
        return true;
      }
      for (Op op : method.ops()) {
        if (op instanceof FieldRead read && facts.origins().isThis(read.receiver())) {
          return true;
        }
      }
    }
    return summary.notFound().isPossible();
  }

  private static String message(Site<FieldWrite> write, SetterDuties duties, Set<Duty> skipped) {
    List<String> steps = new ArrayList<>();
    for (Duty duty : skipped) {
      steps.add(describe(duty, duties));
    }
    String last = steps.remove(steps.size() - 1);
    String setter = Names.of(duties.setter());
    boolean overridableInConstructor =
        write.method().isConstructor()
            && !write.code().isDeferred()
            && Calls.isOverridable(duties.setter());
    return Names.leading(write.method())
        + " writes "
        + Names.of(duties.field())
        + " directly and skips "
        + (steps.isEmpty() ? last : String.join(", ", steps) + " and " + last)
        + " in "
        + setter
        + (overridableInConstructor
            ? (skipped.contains(Duty.CHECK) ? "; make the same check here" : "; do the same here")
                + ", or make "
                + setter
                + " final and call it."
            : "; call " + setter + " instead.");
  }

  private static String describe(Duty duty, SetterDuties duties) {
    return switch (duty) {
      case CHECK -> "the check";
      case NORMALISE ->
          duties.argument().normalisation == Normalisations.Kind.COPY
              ? "the copy"
              : "the normalisation";
      case NOTIFY -> "the notification";
      case INVALIDATE -> "the update of " + Names.of(duties.invalidated().get(0));
      case DERIVE -> "the update of " + Names.of(duties.derived().get(0));
    };
  }
}
