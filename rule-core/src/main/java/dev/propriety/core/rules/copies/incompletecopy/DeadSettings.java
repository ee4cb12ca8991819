package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.copying.SettingSteps;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import java.util.List;

/**
 * The settings that nothing reads, in a builder whose build cannot be followed into its product.
 */
final class DeadSettings {
  private DeadSettings() {}

  static void addTo(List<Finding> findings, TypeDecl builder, Facts facts) {
    MethodDecl build = builder.method(Convention.BUILD.words().get(0), List.of());
    Body body = build == null || build.isStatic() ? null : build.body();
    TypeDecl product =
        build == null || body == null ? null : facts.program().type(build.returnType());
    if (build == null || body == null || product == null || handsItselfOn(builder, facts)) {
      return;
    }
    SettingSteps steps = new SettingSteps(builder, facts);
    for (FieldDecl setting : builder.fields()) {
      MethodDecl step = isNeverRead(setting, facts) ? steps.stepFor(setting, product) : null;
      if (step != null && Effects.of(facts).summaryOf(step).fields().size() == 1) {
        findings.add(
            Finding.at(
                    build,
                    body.start(),
                    Names.of(build) + IgnoredSettings.neverReads(setting, step, product))
                .about(setting));
      }
    }
  }

  /** Whoever is given the builder may read it by reflection, as a serialiser does. */
  private static boolean handsItselfOn(TypeDecl builder, Facts facts) {
    for (Code code : facts.codes().in(builder)) {
      for (Op op : code.body().ops()) {
        for (Value argument : op instanceof Invocation call ? call.arguments() : List.<Value>of()) {
          if (argument instanceof This) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isNeverRead(FieldDecl setting, Facts facts) {
    if (!setting.isPrivate()
        || setting.isStatic()
        || Exposure.of(facts).isManaged(setting)
        || Exposure.of(facts).isManaged(setting.owner())) {
      return false;
    }
    Nest nest = facts.nestOf(setting.owner());
    return nest.isComplete() && nest.accessesOf(setting).size() == nest.writesOf(setting).size();
  }
}
