package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constructor keeps its argument as it is, so {@code new C(x)} differs from {@code setX(x)}. */
final class RawConstruction extends Witness {
  RawConstruction(Facts facts, SetterDuties duties, Duty duty) {
    super(facts, duties, duty);
  }

  static boolean isOwed(Duty duty, SetterDuties duties) {
    return duties.all().contains(duty)
        || (duty == Duty.NORMALISE && duties.argument().rewritesText);
  }

  @Override
  @Nullable List<Value> leftOpenBy(Step step) {
    Value stored = step.values().size() == 1 ? facts.origins().single(step.values().get(0)) : null;
    if (!(stored instanceof Parameter)
        || step.code().isDeferred()
        || !facts.lifecycle().isConstruction(step.code().method()).isYes()) {
      return null;
    }

    boolean done =
        duty == Duty.DERIVE
            ? mayFillCompanion(step.code())
            : new Vetting(facts, duties.field(), step, onlyReplacesNull())
                .covers(List.of(stored), false);
    return done ? null : List.of(stored);
  }

  private boolean mayFillCompanion(Code code) {
    EffectSummary summary = Effects.of(facts).summaryOf(code.method());
    boolean may = summary.notFound().isPossible();
    for (FieldDecl companion : duties.derived()) {
      for (FieldEffect effect : summary.on(companion)) {
        may |= !(effect.op() instanceof FieldWrite write && isBlank(write));
      }
    }
    return may;
  }

  /** A field's initialiser or an empty container is a start, and owes nothing to the argument. */
  private boolean isBlank(FieldWrite write) {
    return write.isInitialiser()
        || (write.value() instanceof New made
            && made.arguments().isEmpty()
            && facts.api().isJdkType(made.type(), TypeTrait.CONTAINER_TYPE));
  }

  @Override
  boolean goesWrongFrom(Step entry, List<Value> open) {
    MethodDecl constructor = entry.code().method();
    // In a public class, what the package or the subclasses do among themselves is their affair.
    boolean offered =
        constructor.isPublic()
            ? duties.setter().isPublic()
            : !Exposure.of(facts).isNameableOutsidePackage(constructor.owner());
    return constructor.isConstructor()
        && offered
        && constructor.parameterTypes().size() <= UserConstructors.MAX_USER_ARGUMENTS
        && new UserConstructors(facts, duties.setter()).include(entry.code())
        && (!onlyReplacesNull()
            || (!TypeNames.isPrimitive(String.valueOf(open.get(0).type()))
                && new NullUse(facts, duties.field(), duties.setter())
                    .breaksObjectMadeBy(entry.code())));
  }

  private boolean onlyReplacesNull() {
    return duty == Duty.NORMALISE
        && duties.argument().normalisation == Normalisations.Kind.DEFAULT
        && !duties.argument().rewritesText;
  }
}
