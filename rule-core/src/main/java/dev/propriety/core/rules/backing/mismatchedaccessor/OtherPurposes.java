package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;

/** Signs that an accessor shares its name with a field, and is not about that field. */
final class OtherPurposes {
  private final Facts facts;
  private final FieldDecl field;
  private final MethodDecl accessor;

  OtherPurposes(Facts facts, FieldDecl field, MethodDecl accessor) {
    this.facts = facts;
    this.field = field;
    this.accessor = accessor;
  }

  /** Whether one of them explains why the accessor uses the sibling. */
  boolean explain(FieldDecl sibling) {
    boolean ofOneKind =
        accessor.parameterTypes().isEmpty()
            ? differsInCase() || forwardsPastLeftover()
            : hasSetterOfAnotherName() || isImposedBesideHandle();
    return ofOneKind || isAlwaysHandedTo(sibling);
  }

  /** Without a prefix, only its exact spelling ties {@code size()} to a field. */
  private boolean differsInCase() {
    String property = PropertyNames.ofField(field.name());
    return !property.equals(accessor.name()) && property.equalsIgnoreCase(accessor.name());
  }

  /** The getter calls another getter, and nothing is left of its property but a declaration. */
  private boolean forwardsPastLeftover() {
    for (Op op : accessor.ops()) {
      if (op instanceof FieldRead) {
        return false;
      }
    }
    return field.isPrivate()
        && facts.nestOf(field.owner()).accessesOf(field).isEmpty()
        && facts.accessors().namedAfter(field).size() == 1;
  }

  /** The field has a setter that names no field, so this class does not pair them by name. */
  private boolean hasSetterOfAnotherName() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.op().value() instanceof Parameter
          && facts.accessors().isPlainSetter(write.method())
          && !write.method().isPrivate()
          && write.method().ops().size() == 2
          && facts.accessors().fieldNamedBy(write.method()) == null) {
        return facts.accessors().gettersOf(field).isEmpty();
      }
    }
    return false;
  }

  /**
   * A supertype names the setter, while the class acquires and releases the field's value itself.
   */
  private boolean isImposedBesideHandle() {
    boolean acquired = false;
    boolean released = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      Value value = write.op().value();
      if (!(value instanceof Constant) && !(value instanceof Call)) {
        return false;
      }
      if (!write.method().isConstructor() && write.method().parameterTypes().isEmpty()) {
        acquired |= value instanceof Call && !facts.accessors().isGetter(write.method());
        released |= value instanceof Constant;
      }
    }
    return acquired && released && !facts.program().overriddenBy(accessor).isEmpty();
  }

  /** Each value of the field also goes to the sibling's inherited setter, so both hold the same. */
  private boolean isAlwaysHandedTo(FieldDecl sibling) {
    if (sibling.owner() == field.owner()) {
      return false;
    }
    List<Site<FieldWrite>> writes = facts.writesOf(field);
    for (Site<FieldWrite> write : writes) {
      boolean handed = false;
      for (Store store : Store.allIn(write.method(), facts)) {
        handed |=
            (store.value() == write.op().value() || facts.origins().reads(store.value(), field))
                && Effects.of(facts).summaryOf(store.op(), write.code()).assigns(sibling).isYes();
      }
      if (!handed) {
        return false;
      }
    }
    return !writes.isEmpty();
  }
}
