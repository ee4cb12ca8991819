package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The methods by which the user of a builder gives one of its fields a value. */
public final class SettingSteps {
  private final Facts facts;
  private final TypeDecl builder;
  private final Map<String, MethodDecl> steps = new TreeMap<>();
  private final boolean onlyPublicStepsCount;

  public SettingSteps(TypeDecl builder, Facts facts) {
    this.facts = facts;
    this.builder = builder;
    for (MethodDecl method : facts.program().methodsOutsideJdk(builder.name())) {
      if (!method.has(Modifier.STATIC | Modifier.PRIVATE) && !method.isConstructor()) {
        steps.putIfAbsent(method.name() + method.parameterTypes(), method);
      }
    }
    this.onlyPublicStepsCount =
        hasPublicStep() && Exposure.of(facts).isNameableOutsidePackage(builder);
  }

  /** The first by name, unless one is named after the field; null if no step sets it. */
  public @Nullable MethodDecl stepFor(FieldDecl setting, TypeDecl product) {
    MethodDecl first = null;
    Set<MethodDecl> changers = new HashSet<>();
    if (!TypeNames.isScalar(setting.type())) {
      for (InPlaceChange change :
          InPlaceChanges.of(facts).to(setting, facts.nestOf(setting.owner()))) {
        if (passesOnAnArgument(change.site())) {
          changers.add(change.site().method());
        }
      }
    }
    for (MethodDecl step : steps.values()) {
      if (isForUsers(step, product) && (sets(step, setting) || changers.contains(step))) {
        if (PropertyNames.ofBuilderStep(step.name())
            .equals(PropertyNames.ofField(setting.name()))) {
          return step;
        }
        first = first == null ? step : first;
      }
    }
    return first;
  }

  /** Whether a step, a constructor's argument or an open field lets a user choose its value. */
  public boolean canSet(FieldDecl setting, TypeDecl product) {
    for (Site<FieldWrite> write : facts.writesOf(setting)) {
      MethodDecl method = write.method();
      if (method.isConstructor()
          && method.owner() == builder
          && facts.origins().single(write.op().value()) instanceof Parameter) {
        return true;
      }
    }
    return (setting.isPublic() && !setting.isFinal()) || stepFor(setting, product) != null;
  }

  private boolean isForUsers(MethodDecl step, TypeDecl product) {
    String result = step.returnType();
    return !step.has(Declaration.DEPRECATED)
        && (step.isPublic() || !onlyPublicStepsCount)
        && !step.parameterTypes().contains(product.name())
        && !step.parameterTypes().contains(builder.name())
        && (result.equals(TypeNames.VOID) || facts.program().isSubtype(builder.name(), result));
  }

  private boolean hasPublicStep() {
    for (MethodDecl step : steps.values()) {
      if (step.isPublic() && !step.parameterTypes().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A step that assigns constants to several fields is a reset, or keeps books. */
  private boolean sets(MethodDecl step, FieldDecl setting) {
    EffectSummary summary = Effects.of(facts).summaryOf(step);
    if (summary.assignedFields().equals(Set.of(setting)) && step.parameterTypes().isEmpty()) {
      return true;
    }
    for (FieldEffect effect :
        step.parameterTypes().isEmpty() ? List.<FieldEffect>of() : summary.on(setting)) {
      if (effect.own()
          && effect.kind() != FieldEffect.Kind.READS
          && passesOnAnArgument(effect.site())) {
        return true;
      }
    }
    return false;
  }

  /** A step that only adds constants, such as the name of what it has set, keeps books. */
  private boolean passesOnAnArgument(Site<? extends Op> change) {
    for (Value input : facts.origins().inputsOf(change.op().operands(), change.code().body())) {
      if (input instanceof Parameter || input instanceof Captured) {
        return true;
      }
    }
    return false;
  }
}
