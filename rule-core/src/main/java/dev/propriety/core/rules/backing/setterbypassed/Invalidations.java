package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which dirty flags, caches and versions a setter resets, and whether other code does too. */
final class Invalidations {

  private final Facts facts;

  Invalidations(Facts facts) {
    this.facts = facts;
  }

  List<FieldDecl> by(MethodDecl setter, FieldDecl field) {
    Set<FieldDecl> invalidated = new LinkedHashSet<>();
    for (Code code : Effects.of(facts).summaryOf(setter).reached()) {
      MethodDecl method = code.method();
      // Another property's setter does its own duties, and a lazy getter fills rather than resets.
      if (method != setter && isOtherAccessor(method, field)) {
        continue;
      }
      for (Op op : method.ops()) {
        FieldDecl reset = resetBy(op);
        if (reset != null && reset != field && !onlyRecordsPresenceOf(field, reset)) {
          invalidated.add(reset);
        }
      }
    }
    return List.copyOf(invalidated);
  }

  private boolean isOtherAccessor(MethodDecl method, FieldDecl field) {
    return facts.accessors().fieldNamedBy(method) != field && facts.accessors().isGetter(method);
  }

  private @Nullable FieldDecl resetBy(Op op) {
    if (op instanceof FieldWrite write) {
      FieldDecl written = facts.origins().ownField(write);
      if (write.value() instanceof Constant stored) {
        return written != null && marksStaleness(written, stored) ? written : null;
      }
      return isIncrement(write) ? written : flagSetBy(write);
    }
    if (!(op instanceof Call call)) {
      return null;
    }
    FieldDecl held = facts.origins().ownField(call.receiver());
    if (held != null
        && call.arguments().isEmpty()
        && facts.api().has(call.method(), MethodTrait.MUTATES)) {
      return call.users().isEmpty() ? held : null;
    }
    if (held != null
        && call.arguments().size() == 1
        && facts.api().has(call.method(), MethodTrait.MUTATES)
        && facts.api().has(call.method().owner(), TypeTrait.SHARED_TYPE)
        && !MutableTypes.of(facts).isCollection(call.method().owner())
        && call.arguments().get(0) instanceof Constant stored) {
      return call.method().parameterTypes().contains(TypeNames.BOOLEAN)
              || marksStaleness(held, stored)
          ? held
          : null;
    }
    return flagSetThroughSetter(call);
  }

  /** A flag or a cache, unlike a count that starts again or another property that gives way. */
  private boolean marksStaleness(FieldDecl field, Constant stored) {
    if (isNamedForStaleness(field) || LazyFields.of(facts).isLazy(field)) {
      return true;
    }
    return field.type().equals(TypeNames.BOOLEAN)
        || (Setters.of(facts).settersOf(field).isEmpty()
            && (stored.isNull() || stored.isNumber(-1) || stored.isNumber(Double.NaN)));
  }

  /** A sentinel object: {@code cache = NOT_COMPUTED}. */
  private @Nullable FieldDecl flagSetBy(FieldWrite write) {
    FieldDecl field =
        write.value() instanceof FieldRead read && read.receiver() == null
            ? facts.origins().ownField(write)
            : null;
    return field != null && LazyFields.of(facts).isLazy(field) ? field : null;
  }

  /** {@code setDirty(true)}. */
  private @Nullable FieldDecl flagSetThroughSetter(Call call) {
    MethodDecl callee =
        call.arguments().size() == 1
                && call.arguments().get(0) instanceof Constant
                && facts.origins().isThis(call.receiver())
            ? facts.calls().targetOf(call)
            : null;
    FieldDecl flag =
        callee != null && facts.accessors().isSetter(callee)
            ? facts.accessors().fieldNamedBy(callee)
            : null;
    return flag != null && isNamedForStaleness(flag) ? flag : null;
  }

  private static boolean isIncrement(FieldWrite write) {
    return write.value() instanceof Computation sum
        && sum.operator() == Computation.Operator.ADD
        && sum.operands().get(0) instanceof FieldRead read
        && read.users().size() == 1
        && read.field().name().equals(write.field().name())
        && sum.operands().get(1) instanceof Constant;
  }

  /**
   * {@code hasColor} and {@code colorSet} say that the caller chose the value, which a direct write
   * rightly leaves alone. The bodies look like a dirty flag's, so only the name can tell.
   */
  private boolean onlyRecordsPresenceOf(FieldDecl field, FieldDecl flag) {
    String property = PropertyNames.ofField(field.name()).toLowerCase(Locale.ROOT);
    String name = PropertyNames.ofField(flag.name()).toLowerCase(Locale.ROOT);
    boolean namedAfterField =
        property.length() < 3
            ? Convention.PRESENCE_FLAG.matches(name.replace(property, ""))
            : name.contains(property);
    return flag.type().equals(TypeNames.BOOLEAN) && namedAfterField && !isNamedForStaleness(flag);
  }

  private static boolean isNamedForStaleness(FieldDecl flag) {
    return Convention.STALENESS.matches(flag.name());
  }
}
