package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.FieldRole;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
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
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which properties a copy loses: a user sets one and copies, and the copy has the default. */
final class ForgottenFields {
  /** How many carried fields outweigh each lost property after the first. */
  private static final int PER_LOST_PROPERTY = 3;

  /** The same for working state that is left out: a value, and an object such as a connection. */
  private static final int PER_WORKING_VALUE = 2;

  private static final int PER_WORKING_OBJECT = 6;

  private final Copy copy;
  private final Facts facts;
  private final Set<FieldDecl> carried = new HashSet<>();
  private final Set<FieldDecl> leftOut = new LinkedHashSet<>();
  private final List<FieldDecl> setOtherwise = new ArrayList<>();

  private ForgottenFields(Copy copy, Facts facts) {
    this.copy = copy;
    this.facts = facts;
    for (FieldDecl field : copy.instanceFields(facts.program())) {
      if (field.has(Modifier.TRANSIENT)) {
        continue;
      }
      if (copy.skipsInBuilder(field) || !isAssigned(field)) {
        leftOut.add(field);
      } else if (copy.carriesOver(field)) {
        carried.add(field);
      } else if (!copy.isWither() || !copy.takesArgumentInto(field)) {
        setOtherwise.add(field);
      }
    }
  }

  /** In the order of their declaration, the class's own first. */
  static List<FieldDecl> in(Copy copy, Facts facts) {
    boolean isStepOfAnotherCopy = copy.method().isPrivate() && !copy.method().isConstructor();
    return isStepOfAnotherCopy || copy.isBitwise() || copy.letsSourceEscape()
        ? List.of()
        : new ForgottenFields(copy, facts).lostProperties();
  }

  private List<FieldDecl> lostProperties() {
    FieldRoles roles = new FieldRoles(facts);
    boolean isNode = false;
    for (FieldDecl field : leftOut) {
      isNode |= roles.plays(field, FieldRole.LINK).isYes();
    }
    List<FieldDecl> lost = new ArrayList<>();
    int workingState = 0;
    for (FieldDecl field : leftOut) {
      if (isThisCopysJob(field)
          && !copy.consults(field, facts)
          && roles.belongsToOneObject(field).isNo()) {
        UserProperty property = new UserProperty(field, copy, isNode, facts);
        if (copy.skipsInBuilder(field) || (property.canBeSetAndSeen() && !isMarkOfOwnWork(field))) {
          lost.add(field);
        } else if (!field.isFinal() && !LazyFields.of(facts).isLazy(field)) {
          workingState += property.isValue() ? PER_WORKING_VALUE : PER_WORKING_OBJECT;
        }
      }
    }
    if (!meansToCopyAll(lost.size(), workingState)) {
      return List.of();
    }
    boolean selects = !copy.isWither() && (workingState > 0 || setsStateAnew(roles));
    return selects ? partsOfTheValueAmong(lost) : lost;
  }

  /** The copy gives some field a start of its own, so its author has chosen what to take. */
  private boolean setsStateAnew(FieldRoles roles) {
    for (FieldDecl field : setOtherwise) {
      if (roles.belongsToOneObject(field).isNo() && !LazyFields.of(facts).isLazy(field)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where a copy selects, a setter or {@code equals} must show that the field is like those taken.
   */
  private List<FieldDecl> partsOfTheValueAmong(List<FieldDecl> fields) {
    List<FieldDecl> settings = new ArrayList<>();
    for (FieldDecl field : fields) {
      if (copy.skipsInBuilder(field)
          || !facts.accessors().settersOf(field).isEmpty()
          || UserProperty.isComparedByEquals(field, facts).isYes()) {
        settings.add(field);
      }
    }
    return settings;
  }

  /** The class itself raises or clears the flag as it works, along with other fields. */
  private boolean isMarkOfOwnWork(FieldDecl field) {
    for (Site<FieldWrite> write :
        field.type().equals(TypeNames.BOOLEAN)
            ? facts.writesOf(field)
            : List.<Site<FieldWrite>>of()) {
      MethodDecl writer = write.method();
      Set<FieldDecl> assigned = Effects.of(facts).summaryOf(writer).assignedFields();
      if (write.op().value() instanceof Constant
          && facts.lifecycle().isConstruction(writer).isNo()
          && assigned.size() > 1
          && !Convention.SETTER.matches(writer.name())) {
        return true;
      }
    }
    return false;
  }

  /** A copy that leaves out or sets anew much, beside what it carries over, selects on purpose. */
  private boolean meansToCopyAll(int lost, int workingState) {
    if (carried.isEmpty()) {
      // A class with one field: the source has no other purpose.
      return lost == 1
          && setOtherwise.size() + workingState == 0
          && (copy.delegates() || copy.isWither() || ignoresSource());
    }
    return carried.size()
        >= Math.max(setOtherwise.size(), PER_LOST_PROPERTY * (lost - 1) + workingState);
  }

  private boolean ignoresSource() {
    Body body = copy.method().isConstructor() ? copy.method().body() : null;
    return body != null && body.parameters().get(0).users().isEmpty();
  }

  private boolean isThisCopysJob(FieldDecl field) {
    return !copy.leavesToDelegate(field, facts.program())
        && (field.owner() == copy.type() || takesOnFieldsOf(field))
        && !new CopyCallers(copy.method(), facts).finishIt(field);
  }

  /** It passes over the superclass's own copy, or does that work itself for most fields. */
  private boolean takesOnFieldsOf(FieldDecl inherited) {
    for (Copy ofSuperclass : Copies.of(facts).declaredIn(inherited.owner())) {
      if (ofSuperclass.method().isConstructor() && ofSuperclass.carriesOver(inherited)) {
        return true;
      }
    }
    int balance = 0;
    for (FieldDecl sibling : inherited.owner().fields()) {
      balance += carried.contains(sibling) ? 1 : leftOut.contains(sibling) ? -1 : 0;
    }
    return balance > 0 && !copy.getsHelpWith(inherited, facts.program());
  }

  private boolean isAssigned(FieldDecl field) {
    for (Transfer transfer : copy.transfersTo(field)) {
      if (!isDefault(transfer)) {
        return true;
      }
    }
    return copy.fills(field);
  }

  /** A value that every new object starts with, and that the source may since have left behind. */
  private boolean isDefault(Transfer transfer) {
    return transfer.write().isInitialiser()
        ? !isFreshIdentity(transfer)
        : transfer.occasion() != Transfer.Occasion.COPY && isBlank(transfer);
  }

  private boolean isBlank(Transfer transfer) {
    Value value = transfer.write().value();
    // A comparison arrives as a choice between two constants.
    return (transfer.value().isConstant() && facts.origins().of(value).size() == 1)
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
}
