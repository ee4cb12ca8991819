package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Builders;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.SettingSteps;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.Position;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which settings a build ignores or swaps: a user sets one and builds, and the product lacks it.
 */
final class IgnoredSettings {
  private final Build build;
  private final Copy copy;
  private final Facts facts;
  private final SettingSteps steps;

  IgnoredSettings(Build build, Facts facts) {
    this.build = build;
    this.copy = build.copy();
    this.facts = facts;
    this.steps = new SettingSteps(build.builder(), facts);
  }

  void addTo(List<Finding> findings) {
    Map<String, FieldDecl> inherited = new TreeMap<>();
    for (FieldDecl setting : build.settings()) {
      FieldDecl other = swappedWith(setting);
      if (other != null && setting.name().compareTo(other.name()) < 0) {
        findings.add(
            report(
                setting,
                " swaps "
                    + Names.of(setting)
                    + " and "
                    + Names.of(other)
                    + " on the way to "
                    + Names.of(build.product())
                    + "; pass each to its own field."));
      }
      MethodDecl checked = isOnlyChecked(setting) ? steps.stepFor(setting, build.product()) : null;
      if (checked != null && Effects.of(facts).summaryOf(checked).fields().size() == 1) {
        findings.add(
            report(
                setting,
                " checks "
                    + Names.of(setting)
                    + " and then drops it"
                    + lossOf(checked, build.product())));
      }
      MethodDecl step = isUnread(setting) ? steps.stepFor(setting, build.product()) : null;
      if (step == null || !isItsOnlyEffect(step, setting) || !isMeantForProduct(setting)) {
        continue;
      }
      if (setting.owner() == build.builder()) {
        findings.add(report(setting, neverReads(setting, step, build.product())));
      } else if (isReadBySuperclassBuild(setting)
          && !isPinnedByProduct(setting)
          && !readsThroughAnAlias(setting)) {
        inherited.put(Names.of(setting), setting);
      }
    }
    if (!inherited.isEmpty()) {
      findings.add(
          report(
              inherited.values().iterator().next(),
              " never reads "
                  + String.join(", ", inherited.keySet())
                  + ", so what a user sets through the builder's superclass is lost; pass it on to "
                  + Names.of(build.product())
                  + "."));
    }
  }

  /**
   * Otherwise the fault lies further up. An abstract builder leaves it to the product's
   * constructor.
   */
  private boolean isReadBySuperclassBuild(FieldDecl setting) {
    TypeDecl parent = facts.program().type(build.builder().superclass());
    Build above =
        parent == null
            ? null
            : Builders.of(facts)
                .buildOf(parent, Objects.requireNonNull(build.product().superclass()));
    return above == null ? !hasOwnBuild(parent) : above.copy().mayRead(setting, facts);
  }

  private boolean hasOwnBuild(@Nullable TypeDecl builder) {
    for (MethodDecl method :
        builder == null ? List.<MethodDecl>of() : Builders.of(facts).buildMethodsOf(builder)) {
      if (!method.has(Modifier.ABSTRACT)) {
        return true;
      }
    }
    return false;
  }

  static String neverReads(FieldDecl setting, MethodDecl step, TypeDecl product) {
    return " never reads " + Names.of(setting) + lossOf(step, product);
  }

  private static String lossOf(MethodDecl step, TypeDecl product) {
    return ", so what "
        + Names.of(step)
        + " sets is lost; pass it on to "
        + Names.of(product)
        + ".";
  }

  /** Each of two settings goes only to the field that is named after the other. */
  private @Nullable FieldDecl swappedWith(FieldDecl setting) {
    FieldDecl other = settingNamedLikeKeeperOf(setting);
    return other != null
            && other != setting
            && other.type().equals(setting.type())
            && settingNamedLikeKeeperOf(other) == setting
        ? other
        : null;
  }

  private @Nullable FieldDecl settingNamedLikeKeeperOf(FieldDecl setting) {
    List<FieldDecl> fed = build.fieldsFedBy(setting);
    return fed.size() == 1 ? build.settingNamedLike(fed.get(0)) : null;
  }

  /** Another build of the same product may be the one for that setting, or have the fault. */
  private boolean isUnread(FieldDecl setting) {
    // One of several ways to finish makes a special case, or a part.
    boolean makesAPart =
        !Convention.BUILD.words().contains(copy.method().name())
            && (!copy.method().parameterTypes().isEmpty()
                || Builders.of(facts).buildMethodsOf(build.builder()).size() > 1);
    if (makesAPart || copy.mayRead(setting, facts)) {
      return false;
    }
    for (MethodDecl other : Builders.of(facts).buildMethodsOf(build.builder())) {
      if (other != copy.method() && other.returnType().equals(copy.method().returnType())) {
        Build rival = buildBy(other);
        if (rival == null
            || rival.copy().mayRead(setting, facts)
            || Effects.of(facts).summaryOf(copy.method()).runs(other).isYes()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The product has a field for it, and every read only decides whether to throw. */
  private boolean isOnlyChecked(FieldDecl setting) {
    FieldDecl namesake =
        setting.isPrivate() && build.fieldsFedBy(setting).isEmpty()
            ? build.productFieldNamedLike(setting)
            : null;
    if (namesake == null
        || !namesake.type().equals(setting.type())
        || !copy.mayRead(setting, facts)
        || copy.letsSourceEscape()) {
      return false;
    }
    boolean isChecked = false;
    for (Site<FieldAccess> access : facts.nestOf(setting.owner()).accessesOf(setting)) {
      for (Op use : access.op().users()) {

        isChecked =
            use instanceof Branch test
                ? new Endings(access.code().body()).isCheck(test)
                : use instanceof Call check
                    && check.users().isEmpty()
                    && facts.api().has(check.method(), MethodTrait.CHECKS);
        if (!isChecked) {
          return false;
        }
      }
    }
    return isChecked;
  }

  private @Nullable Build buildBy(MethodDecl method) {
    for (Build other : Builders.of(facts).buildsOf(build.builder())) {
      if (other.copy().method() == method) {
        return other;
      }
    }
    return null;
  }

  /** A step may also keep its argument in another form, which the build does read. */
  private boolean isItsOnlyEffect(MethodDecl step, FieldDecl setting) {
    EffectSummary summary = Effects.of(facts).summaryOf(step);
    boolean hasOtherEffect = false;
    for (FieldDecl field : summary.fields()) {
      hasOtherEffect |= !field.isStatic() && copy.mayRead(field, facts);
    }
    boolean takesAnArgumentAlone = false;
    for (Site<FieldWrite> write : summary.writesOf(setting)) {
      takesAnArgumentAlone |=
          write.method() == step
              && facts.origins().single(write.op().value()) instanceof Parameter argument
              && facts.origins().usesOf(argument).size() == 1;
    }
    // Any other object that a step changes in place may be a handle into what the build does read.
    boolean holdsTheValue =
        summary.assigns(setting).isYes() || MutableTypes.of(facts).hasElements(setting.type());
    return summary.notFound().isNo() && holdsTheValue && (!hasOtherEffect || takesAnArgumentAlone);
  }

  /** The product has a field for it, or else nothing at all can read it. */
  private boolean isMeantForProduct(FieldDecl setting) {
    boolean isRead =
        !facts.nestOf(setting.owner()).isComplete()
            || !(setting.isPrivate() || setting.owner().isPrivate());
    for (Site<FieldAccess> access : facts.nestOf(setting.owner()).accessesOf(setting)) {
      if (access.op() instanceof FieldRead) {
        if (isReadLater(access)) {
          return false;
        }
        isRead |= !isOnlyResized(access);
      }
    }
    List<FieldDecl> fields = copy.instanceFields(facts.program());
    FieldDecl namesake = build.productFieldNamedLike(setting);
    if (!isRead || (namesake != null && namesake.type().equals(setting.type()))) {
      return true;
    }
    TypeDecl above = setting.owner();
    for (Build inherited :
        above == build.builder() ? List.<Build>of() : Builders.of(facts).buildsOf(above)) {
      if (!Collections.disjoint(inherited.keepersOf(setting), fields)) {
        return true;
      }
    }
    return false;
  }

  /** An inner class can read the builder when the product is in use. */
  private static boolean isReadLater(Site<FieldAccess> read) {
    return read.op().receiver() instanceof This self
        && !self.type().equals(read.method().owner().name());
  }

  /** As in {@code tags.add(tag)}. */
  private boolean isOnlyResized(Site<FieldAccess> read) {
    for (Op use : facts.origins().usesOf(read.op())) {
      boolean adds =
          use instanceof Call call
              && call.receiver() == read.op()
              && call.users().isEmpty()
              && facts.api().has(call.method(), MethodTrait.RESIZES);
      if (!adds) {
        return false;
      }
    }
    return true;
  }

  private Finding report(FieldDecl setting, String fault) {
    MethodDecl method = copy.method();
    Site<Op> creation = copy.creation();
    Position position =
        creation != null && creation.method() == method
            ? creation.op().position()
            : Objects.requireNonNull(method.body()).start();
    return Finding.at(method, position, Names.of(method) + fault).about(setting);
  }

  /** The product's constructor passes its superclass a value of its own choice for the setting. */
  private boolean isPinnedByProduct(FieldDecl setting) {
    FieldDecl keeper = build.productFieldNamedLike(setting);
    boolean isInherited = keeper != null && keeper.owner() != build.product();
    for (Transfer transfer :
        keeper != null && isInherited ? copy.transfersTo(keeper) : List.<Transfer>of()) {
      if (facts.origins().single(transfer.write().value()) instanceof Parameter
          && transfer.value().inputs().isEmpty()
          && !transfer.isPreset()) {
        return true;
      }
    }
    return false;
  }

  /** The build asks an object of the setting's class, which may be the builder itself. */
  private boolean readsThroughAnAlias(FieldDecl setting) {
    for (FieldDecl field : build.settings()) {
      if (facts.program().isSubtype(field.type(), setting.owner().name())
          && copy.mayRead(field, facts)) {
        return true;
      }
    }
    return false;
  }
}
