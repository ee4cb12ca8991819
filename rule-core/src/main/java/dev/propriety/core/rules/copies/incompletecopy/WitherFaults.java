package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.copying.FieldFlow;
import dev.propriety.core.facts.copying.Provenance;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code withX} changes another property than its own, or not its own. */
final class WitherFaults {
  private final List<Copy> withers;
  private final Facts facts;

  WitherFaults(List<Copy> withers, Facts facts) {
    this.withers = withers;
    this.facts = facts;
  }

  void addTo(List<Finding> findings) {
    for (Copy wither : withers) {
      Site<Op> creation = wither.creation();
      if (creation != null) {
        addFaultsOf(wither, creation, findings);
      }
    }
  }

  private void addFaultsOf(Copy wither, Site<Op> creation, List<Finding> findings) {
    FieldDecl own = propertyOf(wither);
    if (own != null && !wither.callsAnOverload() && keepsOldValue(wither, own)) {
      String fault = isArgumentUnused(wither) ? " ignores its argument" : misdirection(wither, own);
      if (fault != null) {
        findings.add(
            report(
                creation,
                own,
                Names.of(wither.method())
                    + fault
                    + " and keeps the old "
                    + Names.of(own)
                    + "; store the argument in "
                    + Names.of(own)
                    + "."));
        return;
      }
    }
    Set<FieldDecl> misplaced = new HashSet<>();
    for (FieldFlow flow : own == null ? List.<FieldFlow>of() : crossedBy(wither)) {
      boolean isOtherHalfOfSwap = misplaced.containsAll(List.of(flow.from(), flow.to()));
      misplaced.add(flow.from());
      misplaced.add(flow.to());
      if (isOtherHalfOfSwap) {
        continue;
      }
      findings.add(
          report(
              flow.site(),
              flow.to(),
              Names.leading(flow.site().method())
                  + " fills "
                  + Names.of(flow.to())
                  + " from the old "
                  + Names.of(flow.from())
                  + ", so it changes more than its own property; keep each value in its field."));
    }
    Set<FieldDecl> lost = new LinkedHashSet<>();
    boolean isForUsers = new CopyCallers(wither.method(), facts).includeUsers();
    for (FieldDecl field : isForUsers ? ForgottenFields.in(wither, facts) : List.<FieldDecl>of()) {
      if (field.isFinal() ? !marksItsFactory(field) : !isLeftOutByAll(field)) {
        lost.add(field);
      }
    }
    for (FieldDecl field : wither.instanceFields(facts.program())) {
      if (field != own
          && isBlanked(field, wither)
          && isKeptByTheOthers(field, wither)
          && !isSourceOf(own, field)
          && new UserProperty(field, wither, false, facts).canBeSetAndSeen()
          && new FieldRoles(facts).belongsToOneObject(field).isNo()) {
        lost.add(field);
      }
    }
    lost.removeAll(misplaced);
    for (FieldDecl field : lost) {
      findings.add(
          report(
              creation,
              field,
              Names.of(creation.method())
                  + " leaves out "
                  + Names.of(field)
                  + ", so the new object loses its value; pass it on like the other fields."));
    }
  }

  /** The property's getter fills it from that field, so a new value makes the field stale. */
  private boolean isSourceOf(@Nullable FieldDecl property, FieldDecl field) {
    LazyGetter getter = property == null ? null : LazyFields.of(facts).getterOf(property);
    return getter != null && Effects.of(facts).summaryOf(getter.method()).reads(field).isYes();
  }

  private @Nullable FieldDecl propertyOf(Copy wither) {
    String property = PropertyNames.ofBuilderStep(wither.method().name());
    for (FieldDecl field : wither.instanceFields(facts.program())) {
      if (PropertyNames.ofField(field.name()).equalsIgnoreCase(property)) {
        return field;
      }
    }
    return null;
  }

  private static boolean keepsOldValue(Copy wither, FieldDecl own) {
    boolean keeps = false;
    for (Transfer transfer : wither.transfersTo(own)) {
      if (!transfer.isPreset() && !transfer.value().isSameObjectAs(own)) {
        return false;
      }
      keeps |= !transfer.isPreset();
    }
    return keeps
        && !wither.fills(own)
        && wither.method().parameterTypes().equals(List.of(own.type()));
  }

  private boolean isArgumentUnused(Copy wither) {
    for (Op use :
        facts
            .origins()
            .usesOf(Objects.requireNonNull(wither.method().body()).parameters().get(0))) {
      if (!(use instanceof Branch)
          || wither.method().parameterTypes().contains(TypeNames.BOOLEAN)) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String misdirection(Copy wither, FieldDecl own) {
    for (FieldDecl field : wither.assignedFields()) {
      List<Transfer> transfers = wither.transfersTo(field);
      Provenance last = transfers.get(transfers.size() - 1).value();
      if (field.type().equals(own.type()) && last.hasArgument() && last.inputs().isEmpty()) {
        return " stores its argument in " + Names.of(field);
      }
    }
    return null;
  }

  private List<FieldFlow> crossedBy(Copy wither) {
    List<FieldFlow> crossed = new ArrayList<>();
    for (FieldDecl field : wither.assignedFields()) {
      Transfer transfer = CrossedFields.crossedTransferTo(field, wither);
      FieldDecl read = transfer == null ? null : transfer.value().onlyField();
      if (transfer != null
          && read != null
          && read.owner() == field.owner()
          && isStoredAsGiven(field, wither)
          && !CrossedFields.startAlike(field, read, facts)
          // The old value of its own property may go to a field for the previous one.
          && (read != propertyOf(wither)
              || (isKeptByTheOthers(field, wither) && isSetByAnother(field)))) {
        crossed.add(new FieldFlow(read, field, transfer.site()));
      }
    }
    return crossed;
  }

  /** A constructor that sorts two bounds, or falls back on another argument, crosses nothing. */
  private boolean isStoredAsGiven(FieldDecl field, Copy wither) {
    int alternatives = 0;
    for (Transfer transfer : wither.transfersTo(field)) {
      alternatives += transfer.isPreset() ? 0 : facts.origins().of(transfer.write().value()).size();
    }
    return alternatives == 1;
  }

  /** A private constructor stores it, and only constructors and static factories pass constants. */
  private boolean marksItsFactory(FieldDecl field) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.method().isPrivate() || !(write.op().value() instanceof Parameter parameter)) {
        return false;
      }
      for (Site<Op> caller : facts.nestOf(field.owner()).callersOf(write.method())) {
        boolean makes = caller.method().isStatic() || caller.method().isConstructor();
        if (!makes
            || !(caller.op() instanceof Invocation call
                && call.arguments().get(parameter.index()) instanceof Constant)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A changeable field that several withers all leave out is the state of one object. */
  private boolean isLeftOutByAll(FieldDecl field) {
    for (Copy other : withers) {
      if (other.carriesOver(field) || other.takesArgumentInto(field)) {
        return false;
      }
    }
    return withers.size() > 1;
  }

  private boolean isSetByAnother(FieldDecl field) {
    for (Copy other : withers) {
      if (propertyOf(other) == field) {
        return true;
      }
    }
    return false;
  }

  /**
   * The wither passes null or an empty value, or lets an inherited field be. A zero starts a count
   * again.
   */
  private boolean isBlanked(FieldDecl field, Copy wither) {
    boolean blanked =
        field.owner() != wither.type()
            && !wither.delegates()
            && !wither.fills(field)
            && withers.size() > 1;
    for (Transfer transfer : wither.transfersTo(field)) {
      if (!transfer.isPreset() && (transfer.delegated() || !transfer.value().isNullOrEmpty())) {
        return false;
      }
      blanked |= !transfer.isPreset();
    }
    return blanked && !wither.mayRead(field, facts);
  }

  /** If others reset it too, or its own wither resets ours, the properties depend on each other. */
  private boolean isKeptByTheOthers(FieldDecl field, Copy wither) {
    FieldDecl own = propertyOf(wither);
    boolean kept = own != null && wither.type().kind() == TypeDetails.Kind.RECORD;
    for (Copy other : withers) {
      if (other != wither && !other.method().name().equals(wither.method().name())) {
        boolean setsIt = other.takesArgumentInto(field);
        if (setsIt ? own == null || !other.carriesOver(own) : !other.carriesOver(field)) {
          return false;
        }
        kept = own != null;
      }
    }
    return kept;
  }

  private static Finding report(Site<Op> site, FieldDecl field, String message) {
    return Finding.at(site.method(), site.op().position(), message).about(field);
  }
}
