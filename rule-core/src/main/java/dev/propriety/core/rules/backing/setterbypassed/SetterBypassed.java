package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.rules.backing.mismatchedaccessor.MismatchedAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports code in a field's own class that writes the field and skips its setter's check,
 * normalisation, notification or invalidation.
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
    List<DirectWrites> candidates = new ArrayList<>();
    WriteLimit limit = new WriteLimit(facts);
    for (FieldDecl field : type.fields()) {
      if (field.isFinal()
          || BackingFieldAccess.governs(field)
          || Setters.of(facts).settersOf(field).isEmpty()) {
        continue;
      }
      List<Site<FieldWrite>> writes = directWrites(field, facts);
      SetterDuties duties = writes.isEmpty() ? null : Setters.of(facts).dutiesFor(field);
      if (duties != null) {
        candidates.add(new DirectWrites(duties, writes));
        limit.add(writes);
      }
    }
    for (DirectWrites candidate : candidates) {
      judge(candidate, limit, facts, findings);
    }
  }

  private record DirectWrites(SetterDuties duties, List<Site<FieldWrite>> writes) {}

  private static void judge(
      DirectWrites candidate, WriteLimit limit, Facts facts, List<Finding> findings) {
    SetterDuties duties = candidate.duties();
    SkippedDuties skippedDuties = new SkippedDuties(facts, duties);
    for (Site<FieldWrite> write : candidate.writes()) {
      Set<Duty> skipped =
          isExempt(write, duties, facts) || !limit.admits(write)
              ? Set.of()
              : skippedDuties.of(write);
      if (!skipped.isEmpty()) {
        findings.add(
            Finding.at(write.method(), write.op().position(), message(write, duties, skipped))
                .about(duties.field())
                .withFix(fix(write, duties, facts)));
      }
    }
  }

  private static List<Site<FieldWrite>> directWrites(FieldDecl field, Facts facts) {
    List<Site<FieldWrite>> writes = new ArrayList<>();
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.op().isInitialiser()
          && isInside(write.method().owner(), field.owner(), facts)
          && !isSetterOrOverload(write.method(), field, facts)) {
        writes.add(write);
      }
    }
    return writes;
  }

  private static boolean isInside(TypeDecl type, TypeDecl outer, Facts facts) {
    for (TypeDecl around = type; around != null; around = facts.program().enclosingType(around)) {
      if (around == outer) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSetterOrOverload(MethodDecl method, FieldDecl field, Facts facts) {
    for (MethodDecl setter : Setters.of(facts).settersOf(field)) {
      if (setter.name().equals(method.name())
          && method.parameterTypes().size() > (method.owner() == setter.owner() ? 0 : 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExempt(Site<FieldWrite> write, SetterDuties duties, Facts facts) {
    Value receiver = write.op().receiver();
    return Effects.of(facts).summaryOf(duties.setter()).runs(write.method()).isYes()
        || (receiver != null && isUnderConstruction(receiver, write.code(), facts))
        || MismatchedAccessor.reports(write.method(), facts)
        || isVariantOfSetter(write, duties.setter(), facts)
        || isLazyInitialisation(write, duties.field(), facts);
  }

  /** A new object, also one that comes back from a call such as {@code register(new Node())}. */
  private static boolean isUnderConstruction(Value object, Code code, Facts facts) {
    if (facts.origins().single(object) instanceof Call call) {
      for (Value argument : call.arguments()) {
        if (argument instanceof New created
            && created.type().equals(code.method().owner().name())) {
          return true;
        }
      }
    }
    return Ownership.of(facts).isJustCreated(object, code).isPossible();
  }

  /** {@code setValueSilently(v)} exists to do less than {@code setValue(v)}. */
  private static boolean isVariantOfSetter(Site<FieldWrite> write, MethodDecl setter, Facts facts) {
    MethodDecl method = write.method();
    return PropertyNames.hasPrefix(method.name(), setter.name())
        && method.parameterTypes().equals(setter.parameterTypes())
        && write.op().value() instanceof Parameter
        && facts.accessors().fieldNamedBy(method) == null;
  }

  private static boolean isLazyInitialisation(
      Site<FieldWrite> write, FieldDecl field, Facts facts) {
    LazyFields lazy = LazyFields.of(facts);
    LazyGetter getter = lazy.getterOf(field);
    return (getter != null
            && Effects.of(facts).summaryOf(getter.method()).runs(write.method()).isYes())
        || (facts.accessors().isGetter(write.method()) && lazy.runsOnce(write.op(), write.code()))
        || keepsItsText(write.method(), field, facts);
  }

  /** A {@code toString()} that stores its result has changed nothing. */
  private static boolean keepsItsText(MethodDecl method, FieldDecl field, Facts facts) {
    Body body = JavaMethods.isToString(method.ref()) ? method.body() : null;
    for (Value result : body == null ? List.<Value>of() : Paths.returnedValues(body)) {
      if (facts.origins().ownField(result) == field) {
        return true;
      }
    }
    return false;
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
            ? "; make the same check here, or make " + setter + " final and call it."
            : "; call " + setter + " instead.");
  }

  private static String describe(Duty duty, SetterDuties duties) {
    return switch (duty) {
      case CHECK -> "the check";
      case NORMALISE ->
          duties.normalisation() == Normalisations.Kind.COPY ? "the copy" : "the normalisation";
      case NOTIFY -> "the notification";
      case INVALIDATE -> "the update of " + Names.of(duties.invalidated().get(0));
    };
  }
}
