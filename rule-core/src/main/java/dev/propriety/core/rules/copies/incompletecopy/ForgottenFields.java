package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Which fields a copy that transfers most of them leaves out for no visible reason. */
final class ForgottenFields {
  /** A copy that leaves out more than this selects what it wants. */
  private static final int MAX_SLIPS = 3;

  private final Copy copy;
  private final Facts facts;
  private final List<FieldDecl> forgotten = new ArrayList<>();
  private int carriedOver;
  private int setOtherwise;

  private ForgottenFields(Copy copy, Facts facts) {
    this.copy = copy;
    this.facts = facts;
  }

  /** In the order of their declaration, the class's own first. */
  static List<FieldDecl> in(Copy copy, Facts facts) {
    if (copy.isBitwise() || copy.letsSourceEscape()) {
      return List.of();
    }
    ForgottenFields tally = new ForgottenFields(copy, facts);
    for (FieldDecl field : copy.instanceFields(facts.program())) {
      tally.add(field);
    }
    return tally.transfersMost() ? tally.forgotten : List.of();
  }

  private void add(FieldDecl field) {
    if (field.has(Modifier.TRANSIENT)) {
      return;
    }
    if (copy.carriesOver(field) && isAssigned(field)) {
      carriedOver++;
    } else if (copy.skipsInBuilder(field)) {
      if (new FieldRoles(facts).belongsToOneObject(field).isNo()) {
        forgotten.add(field);
      }
    } else if (isAssigned(field)) {
      setOtherwise += field.isFinal() && isOnlyPreset(field) ? 0 : 1;
    } else if (!isExcused(field)) {
      forgotten.add(field);
    }
  }

  private boolean transfersMost() {
    int missing = forgotten.size();
    if (missing > MAX_SLIPS) {
      return false;
    }
    if (copy.takesOtherArguments()) {
      // The other arguments account for fields that are set otherwise.
      return carriedOver > missing && carriedOver >= setOtherwise;
    }
    if (missing == 1 && carriedOver == 0 && setOtherwise == 0) {
      // A class with one field: the source has no other purpose.
      return copy.delegates() || (copy.method().isConstructor() && ignoresSource());
    }
    return (carriedOver > missing || missing == 1) && carriedOver >= setOtherwise;
  }

  private boolean ignoresSource() {
    Body body = copy.method().body();
    return body != null && body.parameters().get(0).users().isEmpty();
  }

  private boolean isAssigned(FieldDecl field) {
    if (copy.fills(field)) {
      return true;
    }
    for (Transfer transfer : copy.transfersTo(field)) {
      if (field.isFinal() || !isDefault(transfer)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnlyPreset(FieldDecl field) {
    for (Transfer transfer : copy.transfersTo(field)) {
      if (!transfer.isPreset()) {
        return false;
      }
    }
    return true;
  }

  /** A value that every new object starts with, and that the source may since have left behind. */
  private boolean isDefault(Transfer transfer) {
    FieldDecl field = transfer.field();
    return switch (transfer.occasion()) {
      case DEFAULT ->
          (transfer.write().isInitialiser() ? !isFreshIdentity(transfer) : isBlank(transfer))
              && canChange(field);
      case CONSTRUCTION -> isBlank(transfer) && !facts.accessors().settersOf(field).isEmpty();
      case EMPTY_SOURCE -> isBlank(transfer);
      case COPY -> false;
    };
  }

  private boolean isBlank(Transfer transfer) {
    Value value = transfer.write().value();
    return transfer.value().isConstant()
        || (value instanceof NewArray array && array.length() instanceof Constant)
        || (value instanceof New created
            && created.arguments().isEmpty()
            && MutableTypes.of(facts).isCollection(created.type()));
  }

  /** As in {@code id = UUID.randomUUID()} and {@code serial = NEXT.incrementAndGet()}. */
  private boolean isFreshIdentity(Transfer transfer) {
    Value value = facts.origins().single(transfer.write().value());
    if (value instanceof Call call && JavaMethods.isToString(call.method())) {
      value = call.receiver();
    }
    return value instanceof Call call
        && (facts.api().has(call.method(), MethodTrait.RANDOM)
            || facts.api().has(call.method(), MethodTrait.MUTATES));
  }

  private boolean canChange(FieldDecl field) {
    if (!field.isPrivate() || MutableTypes.of(facts).isMutableValue(field.type())) {
      return true;
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.op().isInitialiser()
          && !(write.method().isConstructor() && write.op().value() instanceof Constant)) {
        return true;
      }
    }
    return false;
  }

  private boolean isExcused(FieldDecl field) {
    return field.isFinal()
        || copy.leavesToDelegate(field, facts.program())
        || (field.owner() != copy.type() && !isInheritedProperty(field))
        || new FieldRoles(facts).belongsToOneObject(field).isPossible()
        || Copies.of(facts).isFinishedByCallers(copy, field);
  }

  /** What a superclass keeps to itself is not for this class to copy. */
  private boolean isInheritedProperty(FieldDecl field) {
    for (MethodDecl setter : facts.accessors().settersOf(field)) {
      if (!setter.isPrivate()) {
        return true;
      }
    }
    return field.has(Modifier.PUBLIC | Modifier.PROTECTED);
  }
}
