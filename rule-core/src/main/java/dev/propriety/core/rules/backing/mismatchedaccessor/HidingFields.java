package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a field that hides the one which an inherited setter fills. The witness: call the setter,
 * and the subclass's code still works with the old value.
 */
final class HidingFields {
  private final Facts facts;
  private final FieldDecl field;
  private final FieldDecl hidden;

  private HidingFields(Facts facts, FieldDecl field, FieldDecl hidden) {
    this.facts = facts;
    this.field = field;
    this.hidden = hidden;
  }

  static @Nullable Finding findingAt(FieldDecl field, String superclass, Facts facts) {
    // A transient field hides another on purpose, to keep the value from being serialised.
    if (field.has(Modifier.STATIC | Modifier.TRANSIENT)) {
      return null;
    }
    FieldDecl hidden = facts.program().field(new FieldRef(superclass, field.name(), field.type()));
    return hidden == null
            || hidden.isStatic()
            || TypeNames.isJdk(hidden.owner().name())
            || !field.type().equals(hidden.type())
        ? null
        : new HidingFields(facts, field, hidden).find();
  }

  private @Nullable Finding find() {
    MethodDecl setter = null;
    for (MethodDecl inherited : facts.accessors().settersOf(hidden)) {
      if (Exposure.of(facts).isForUsers(inherited)
          && fillsOnlyHidden(inherited)
          && (setter == null || inherited.name().compareTo(setter.name()) < 0)) {
        setter = inherited;
      }
    }
    MethodDecl reader = setter == null ? null : reader();
    if (setter == null || reader == null || !meansTheSame(setter, reader)) {
      return null;
    }
    return Finding.at(
        field,
        Names.of(field)
            + " hides the field that "
            + Names.qualified(setter.ref(), facts.program())
            + " fills, so "
            + Names.of(reader)
            + " never sees the value that is set; remove this field, or override the setter.");
  }

  /**
   * Whether, on an object of the subclass, the setter assigns the hidden field and not this one.
   */
  private boolean fillsOnlyHidden(MethodDecl inherited) {
    String subclass = field.owner().name();
    MethodDecl setter =
        inherited.has(Modifier.PRIVATE | Modifier.STATIC | Declaration.DEPRECATED)
            ? null
            : facts.program().methodOn(subclass, inherited.ref());
    Code code = setter == null ? null : Code.of(setter);
    if (code == null) {
      return false;
    }
    boolean fills = false;
    CalleeWalk walk = new CalleeWalk(facts.calls(), CallPath.from(code, subclass));
    for (CallPath path : walk) {
      for (Op op : path.body().ops()) {
        if (facts.origins().accesses(op, field)) {
          return false;
        }
        fills |= op instanceof FieldWrite && facts.origins().ownField(op) == hidden;
        if (facts.calls().isHelperCall(op, path.method())) {
          walk.enter(path, (Call) op, CalleeWalk.Once.PER_METHOD);
        }
      }
    }
    return fills && walk.isComplete();
  }

  /**
   * A method that reads the field of the finished object: its getter, or else the first by name.
   */
  private @Nullable MethodDecl reader() {
    MethodDecl reader = null;
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      MethodDecl method = access.method();
      if (access.op() instanceof FieldRead
          && facts.origins().isOwn(access.op())
          && !method.isConstructor()
          && !JavaMethods.treatsAsValue(method.ref())
          && facts.lifecycle().isConstructionOrTeardown(access.code()).isNo()) {
        if (facts.accessors().gettersOf(field).contains(method)) {
          return method;
        }
        reader = reader == null || method.name().compareTo(reader.name()) < 0 ? method : reader;
      }
    }
    return reader;
  }

  /** Whether the class gives the field's value to the setter, so that both mean the same. */
  private boolean isTiedTo(MethodDecl setter) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      Value value = access.op() instanceof FieldWrite write ? write.value() : access.op();
      for (Op use : value.users()) {
        if (use instanceof Call call
            && facts.origins().isThis(call.receiver())
            && call.method().name().equals(setter.name())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Names repeat by chance, so the subclass must show that its field is the same property. */
  private boolean meansTheSame(MethodDecl setter, MethodDecl reader) {
    boolean given = false;
    boolean workedOut = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      Value value = facts.origins().single(write.op().value());
      if (value instanceof Parameter) {
        given = true;
      } else {
        workedOut |= !write.method().isConstructor() || usesArgument(value, write.code());
      }
    }
    if (!given && replacesGetter(reader)) {
      return true;
    }
    return !workedOut && (isTiedTo(setter) || (!given && isOnlyADefault()));
  }

  private boolean usesArgument(Value value, Code code) {
    Set<Value> arguments = new HashSet<>(code.body().parameters());
    return facts.origins().inputsOf(value, code.body()).includeAnyOf(arguments).isPossible();
  }

  private boolean replacesGetter(MethodDecl reader) {
    return facts.accessors().gettersOf(field).contains(reader)
        && !facts.program().overriddenBy(reader).isEmpty()
        && reader.ops().size() == 2
        && facts.accessors().fieldReturnedBy(reader) == field;
  }

  /**
   * The field is declared as a variable, and neither the class nor a framework gives it a value.
   */
  private boolean isOnlyADefault() {
    return !field.has(Modifier.FINAL | Modifier.PUBLIC | Modifier.PROTECTED)
        && !Exposure.of(facts).isManaged(field)
        && !facts.api().has(field.type(), TypeTrait.CONTAINER_TYPE)
        && facts.nestOf(field.owner()).isComplete();
  }
}
