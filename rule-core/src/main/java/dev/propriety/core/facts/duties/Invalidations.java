package dev.propriety.core.facts.duties;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.facts.lazy.LazyFields;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which dirty flags, caches and versions a setter resets, and whether other code does too. */
final class Invalidations {
  private static final String[] STALENESS_WORDS = {
    "dirty", "changed", "modified", "stale", "valid", "cache"
  };

  private final Facts facts;
  private final Helpers helpers;

  Invalidations(Facts facts) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
  }

  List<FieldDecl> by(MethodDecl setter, FieldDecl field) {
    Set<FieldDecl> invalidated = new LinkedHashSet<>();
    for (MethodDecl method : helpers.reachedFrom(setter)) {
      // Another property's setter does its own duties, and a lazy getter fills rather than resets.
      if (method != setter && isOtherAccessor(method, field)) {
        continue;
      }
      for (Op op : Helpers.opsOf(method)) {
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
      FieldDecl written = helpers.ownField(write);
      if (write.value() instanceof Constant stored) {
        return written != null && marksStaleness(written, stored) ? written : null;
      }
      return isIncrement(write) ? written : flagSetBy(write);
    }
    if (!(op instanceof Call call)) {
      return null;
    }
    FieldDecl held = helpers.ownField(call.receiver());
    if (held != null
        && call.arguments().isEmpty()
        && facts.api().has(call.method(), MethodTrait.MUTATES)) {
      return call.users().isEmpty() ? held : null;
    }
    if (held != null
        && call.method().owner().startsWith("java.util.concurrent.atomic.")
        && call.method().name().equals("set")
        && call.arguments().get(0) instanceof Constant stored) {
      return call.method().owner().endsWith("Boolean") || marksStaleness(held, stored)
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
    return field.type().equals("boolean")
        || (Setters.of(facts).settersOf(field).isEmpty()
            && (stored.isNull() || stored.isNumber(-1) || stored.isNumber(Double.NaN)));
  }

  /** A sentinel object: {@code cache = NOT_COMPUTED}. */
  private @Nullable FieldDecl flagSetBy(FieldWrite write) {
    FieldDecl field =
        write.value() instanceof FieldRead read && read.receiver() == null
            ? helpers.ownField(write)
            : null;
    return field != null && LazyFields.of(facts).isLazy(field) ? field : null;
  }

  /** {@code setDirty(true)}. */
  private @Nullable FieldDecl flagSetThroughSetter(Call call) {
    MethodDecl callee =
        call.arguments().size() == 1 && call.arguments().get(0) instanceof Constant
            ? facts.calls().targetOnThis(call)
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
            ? name.equals("has" + property) || name.equals(property + "set")
            : name.contains(property);
    return flag.type().equals("boolean") && namedAfterField && !isNamedForStaleness(flag);
  }

  private static boolean isNamedForStaleness(FieldDecl flag) {
    String name = flag.name().toLowerCase(Locale.ROOT);
    for (String word : STALENESS_WORDS) {
      if (name.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the operation assigns or changes one of the fields, on any object, or its callee does.
   */
  boolean touches(Op op, MethodDecl holder, List<FieldDecl> fields) {
    if (touchesDirectly(op, fields)) {
      return true;
    }
    MethodDecl callee =
        op instanceof Call call && call.method().owner().equals(holder.owner().name())
            ? facts.program().method(call.method())
            : helpers.calledBy(op, holder);
    for (MethodDecl helper : callee == null ? Set.<MethodDecl>of() : helpers.reachedFrom(callee)) {
      for (Op inner : Helpers.opsOf(helper)) {
        if (touchesDirectly(inner, fields)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean touchesDirectly(Op op, List<FieldDecl> fields) {
    Value touched =
        op instanceof Call call && facts.api().has(call.method(), MethodTrait.MUTATES)
            ? call.receiver()
            : op;
    boolean changed = touched instanceof FieldWrite || touched != op;
    FieldDecl field =
        changed && touched instanceof FieldAccess access
            ? facts.program().field(access.field())
            : null;
    return field != null && fields.contains(field);
  }
}
