package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Builders;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.copying.RoundTrip;
import dev.propriety.core.facts.copying.SettingSteps;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.FieldRole;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which settings a round trip loses or crosses: a user builds a product, reopens it, builds again,
 * and the two products differ.
 */
final class LostSettings {
  private static final int ENOUGH_RESTORED = 4;

  private final Copy reopening;
  private final Build build;
  private final Facts facts;
  private final SettingSteps steps;

  LostSettings(RoundTrip trip, Facts facts) {
    this.reopening = trip.reopening();
    this.build = trip.build();
    this.facts = facts;
    this.steps = new SettingSteps(build.builder(), facts);
  }

  void addTo(List<Finding> findings) {
    Set<FieldDecl> misplaced = new HashSet<>();
    List<FieldDecl> lost = new ArrayList<>();
    int carried = 0;
    for (FieldDecl setting : build.settings()) {
      Transfer crossed = crossedTransferTo(setting);
      if (crossed != null) {
        misplaced.addAll(crossed.value().inputs());
        findings.add(crossed(crossed));
      }
    }
    for (FieldDecl setting : build.settings()) {
      if (isRestored(setting, reopening)) {
        carried += readsWhatIsMadeOf(setting) ? 1 : 0;
      } else if (isLost(setting, misplaced)) {
        lost.add(setting);
      }
    }
    List<FieldDecl> skipped = skippedWithSuperclass(lost);
    if (!skipped.isEmpty()) {
      lost.retainAll(build.builder().fields());
      findings.add(report(skipped, "pass the source to super(...)."));
    }

    for (FieldDecl setting :
        meansToRestoreAll(carried, lost.size()) ? lost : List.<FieldDecl>of()) {
      findings.add(
          report(
              List.of(setting),
              "carry it over like the others, or set it explicitly if it should start afresh."));
    }
  }

  /** One that carries over little starts a new object that merely resembles the source. */
  private boolean meansToRestoreAll(int carried, int lost) {
    return addsToABuilder()
        ? carried >= Math.max(lost, 2)
        : carried >= Math.min(lost, ENOUGH_RESTORED);
  }

  /** Such a step may take just the contents of its argument, as {@code append} does. */
  private boolean addsToABuilder() {
    MethodDecl method = reopening.method();
    return !method.isStatic() && !method.isConstructor() && !method.parameterTypes().isEmpty();
  }

  private static boolean isRestored(FieldDecl setting, Copy reopening) {
    for (Transfer transfer : reopening.transfersTo(setting)) {
      if (!transfer.isPreset()) {
        return true;
      }
    }
    return reopening.fills(setting);
  }

  private boolean readsWhatIsMadeOf(FieldDecl setting) {
    for (FieldDecl field : build.fieldsFedBy(setting)) {
      if (reopening.consults(field, facts)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLost(FieldDecl setting, Set<FieldDecl> misplaced) {
    FieldDecl kept = keeperOf(setting);
    if (kept == null
        || reopening.leavesToDelegate(setting, facts.program())
        || reopening.leavesToDelegate(kept, facts.program())
        || misplaced.contains(kept)) {
      return false;
    }
    for (FieldDecl field : build.keepersOf(setting)) {
      if (reopening.mayRead(field, facts)) {
        return false;
      }
    }
    FieldRoles roles = new FieldRoles(facts);
    return isWithinReach(kept)
        && !isWorkedOutByBuild(setting)
        && !followsOtherSettings(kept)
        && roles.plays(kept, FieldRole.IDENTITY).isNo()
        && roles.plays(kept, FieldRole.LINK).isNo()
        && (addsToABuilder()
            ? steps.stepFor(setting, build.product()) != null
            : steps.canSet(setting, build.product()))
        && !new CopyCallers(reopening.method(), facts).finishIt(setting);
  }

  private boolean isWorkedOutByBuild(FieldDecl setting) {
    Effects effects = Effects.of(facts);
    for (Site<FieldWrite> write : effects.summaryOf(build.copy().method()).writesOf(setting)) {
      Value value = write.op().value();
      if (!(value instanceof Constant)
          && facts.origins().dependsOn(value, setting, write.code().body()).isNo()
          && effects.summaryOf(write.method()).alwaysAssignedFields().contains(setting)) {
        return true;
      }
    }
    return false;
  }

  /**
   * While it is unset, the build puts it together from several others. Carried over, it would
   * ignore every change to those.
   */
  private boolean followsOtherSettings(FieldDecl kept) {
    for (Transfer transfer : build.copy().transfersTo(kept)) {
      List<Value> options = facts.origins().of(transfer.write().value());
      for (Value option : options.size() > 1 ? options : List.<Value>of()) {
        MethodDecl fallback = option instanceof Call call ? facts.calls().targetOf(call) : null;
        if (fallback != null) {
          Set<FieldDecl> inputs = new HashSet<>(Effects.of(facts).summaryOf(fallback).fields());
          inputs.retainAll(build.settings());
          if (inputs.size() > 1) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private @Nullable FieldDecl keeperOf(FieldDecl setting) {
    List<FieldDecl> keepers = build.keepersOf(setting);
    FieldDecl namesake = Build.namesakeIn(keepers, setting);
    return namesake != null || keepers.isEmpty() ? namesake : keepers.get(0);
  }

  /** A source that is declared as a supertype need not have the field. */
  private boolean isWithinReach(FieldDecl kept) {
    MethodDecl method = reopening.method();
    String source =
        method.parameterTypes().isEmpty() ? method.owner().name() : method.parameterTypes().get(0);
    for (MethodDecl getter : facts.accessors().gettersOf(kept)) {
      if (facts.program().methodOn(source, getter.ref()) != null) {
        return true;
      }
    }
    return facts.program().isSubtype(source, kept.owner().name());
  }

  /** The inherited settings, if the superclass has a constructor that restores them. */
  private List<FieldDecl> skippedWithSuperclass(List<FieldDecl> lost) {
    List<FieldDecl> skipped = new ArrayList<>();
    TypeDecl parent = facts.program().type(build.builder().superclass());
    if (lost.isEmpty()
        || parent == null
        || !reopening.method().isConstructor()
        || reopening.delegates()) {
      return skipped;
    }
    for (RoundTrip above : Builders.of(facts).roundTripsFrom(parent)) {
      MethodDecl constructor = above.reopening().method();
      if (constructor.isConstructor()
          && facts
              .program()
              .isSubtype(
                  reopening.method().parameterTypes().get(0),
                  constructor.parameterTypes().get(0))) {
        for (FieldDecl setting : lost) {
          if (isRestored(setting, above.reopening()) && !skipped.contains(setting)) {
            skipped.add(setting);
          }
        }
      }
    }
    return skipped;
  }

  /** The setting is restored from a field of the same type that another setting fills. */
  private @Nullable Transfer crossedTransferTo(FieldDecl setting) {
    FieldDecl kept = keeperOf(setting);
    Transfer crossed = null;
    for (Transfer transfer : reopening.transfersTo(setting)) {
      if (kept == null
          || !Collections.disjoint(transfer.value().inputs(), build.fieldsFedBy(setting))) {
        return null;
      }
      FieldDecl read = transfer.value().onlyField();
      // If the names agree here, it is the build that crosses them.
      if (read != null
          && !transfer.delegated()
          && read.type().equals(kept.type())
          && !Build.isNamesake(read, setting)
          && isKeptForAnother(read)
          && !reopening.changesSource()) {
        crossed = transfer;
      }
    }
    return crossed;
  }

  private boolean isKeptForAnother(FieldDecl field) {
    for (FieldDecl setting : build.settings()) {
      if (build.keepersOf(setting).contains(field)) {
        return true;
      }
    }
    return false;
  }

  private Finding crossed(Transfer transfer) {
    Site<Op> site = transfer.site();
    FieldDecl kept = Objects.requireNonNull(keeperOf(transfer.field()));
    String message =
        Names.leading(site.method())
            + " fills "
            + Names.of(transfer.field())
            + " from the source's "
            + Names.of(Objects.requireNonNull(transfer.value().onlyField()))
            + ", so a rebuilt "
            + Names.of(build.product())
            + " differs from its source; fill it from "
            + Names.of(kept)
            + " instead.";
    return Finding.at(site.method(), site.op().position(), message).about(kept);
  }

  private Finding report(List<FieldDecl> settings, String remedy) {
    List<String> names = new ArrayList<>();
    for (FieldDecl setting : settings) {
      names.add(Names.of(setting));
    }
    MethodDecl method = reopening.method();
    String message =
        Names.leading(method)
            + " leaves out "
            + String.join(", ", names)
            + ", so a rebuilt "
            + Names.of(build.product())
            + " loses "
            + (settings.size() == 1 ? "that setting; " : "those settings; ")
            + remedy;
    return Finding.at(method, Objects.requireNonNull(method.body()).start(), message)
        .about(keeperOf(settings.get(0)));
  }
}
