package dev.propriety.core.facts.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.BareBodies;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which fields are filled on first use, by which getter, and which work therefore runs once. */
public final class LazyFields {
  private final Facts facts;
  private final Map<Body, List<LazyFill>> fills = new HashMap<>();
  private final Map<TypeDecl, Set<FieldDecl>> lazyFields = new HashMap<>();
  private final Map<TypeDecl, Map<FieldDecl, LazyGetter>> getters = new HashMap<>();

  private LazyFields(Facts facts) {
    this.facts = facts;
  }

  public static LazyFields of(Facts facts) {
    LazyFields known = facts.recall(LazyFields.class);
    return known != null ? known : facts.remember(new LazyFields(facts));
  }

  /** Whether the operation runs only while a field is unset, on a path that sets that field. */
  public boolean runsOnce(Op op, Code code) {
    for (LazyFill fill : fillsIn(code)) {
      if (fill.work().contains(op)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the field is a cache that its class fills on first use, or the flag of one. */
  public boolean isLazy(FieldDecl field) {
    if (field.isFinal()) {
      return false;
    }
    Set<FieldDecl> fields = lazyFields.get(field.owner());
    if (fields == null) {
      fields = collectLazyFields(field.owner());
      lazyFields.put(field.owner(), fields);
    }
    return fields.contains(field);
  }

  private Set<FieldDecl> collectLazyFields(TypeDecl type) {
    Set<FieldDecl> fields = new HashSet<>();
    for (LazyGetter getter : gettersIn(type).values()) {
      fields.add(getter.field());
      fields.add(getter.tested());
    }
    for (Code code : facts.codes().in(type)) {
      if (!code.method().isConstructor() && !facts.accessors().isSetter(code.method())) {
        for (LazyFill fill : fillsIn(code)) {
          if (!storesArgument(fill) && !fill.marked()) {
            fields.add(fill.tested());
          }
        }
      }
    }
    return fields;
  }

  /** "if (first == null) first = item" keeps state that nothing could compute again. */
  private boolean storesArgument(LazyFill fill) {
    for (Op op : fill.work()) {
      if (op instanceof FieldWrite write
          && facts.origins().single(write.value()) instanceof Parameter) {
        return true;
      }
    }
    return false;
  }

  /** The getter that fills the field on first use, if its class has one. */
  public @Nullable LazyGetter getterOf(FieldDecl field) {
    return field.isFinal() ? null : gettersIn(field.owner()).get(field);
  }

  public List<LazyFill> fillsIn(Code code) {
    List<LazyFill> found = fills.get(code.body());
    if (found == null) {
      found = new LazyFills(facts, code).find();
      fills.put(code.body(), found);
    }
    return found;
  }

  private Map<FieldDecl, LazyGetter> gettersIn(TypeDecl type) {
    Map<FieldDecl, LazyGetter> found = getters.get(type);
    if (found == null) {
      found = new HashMap<>();
      for (MethodDecl method : type.methods()) {
        LazyGetter getter = asLazyGetter(method);
        LazyGetter rival = getter == null ? null : found.get(getter.field());
        if (getter != null && (rival == null || isBetter(getter, rival))) {
          found.put(getter.field(), getter);
        }
      }
      getters.put(type, found);
    }
    return found;
  }

  /** The like-named one wins, and the name breaks a tie, so that member order does not matter. */
  private boolean isBetter(LazyGetter one, LazyGetter other) {
    boolean oneNamed = facts.accessors().fieldNamedBy(one.method()) == one.field();
    boolean otherNamed = facts.accessors().fieldNamedBy(other.method()) == other.field();
    return oneNamed != otherNamed
        ? oneNamed
        : one.method().name().compareTo(other.method().name()) < 0;
  }

  /** Private and static getters count too: the trap is the same. */
  private @Nullable LazyGetter asLazyGetter(MethodDecl method) {
    if (!method.parameterTypes().isEmpty() || method.returnType().equals(TypeNames.VOID)) {
      return null;
    }
    FieldDecl field = fieldHandedOutBy(method);
    if (field == null
        || field.isFinal()
        || field.owner() != method.owner()
        || BareBodies.readIn(method) != null) {
      return null;
    }
    for (Code helper : Effects.of(facts).summaryOf(method).reached()) {
      for (LazyFill fill : fillsIn(helper)) {
        if (fill.filled().contains(field)) {
          return new LazyGetter(
              method,
              field,
              fill.tested(),
              fill.marked() ? LazyGetter.Kind.FILLS_AND_MARKS : LazyGetter.Kind.FILLS);
        }
      }
    }
    return null;
  }

  private @Nullable FieldDecl fieldHandedOutBy(MethodDecl method) {
    FieldDecl named = facts.accessors().fieldNamedBy(method);
    boolean getterName = Convention.GETTER.matches(method.name());
    Body body =
        named != null || getterName || JavaMethods.isHashCode(method.ref()) ? method.body() : null;
    if (body == null) {
      return null;
    }
    for (Value result : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(result)) {
        FieldDecl field = facts.origins().ownField(origin);
        if (field != null && !field.isFinal() && (named == null || field == named)) {
          return field;
        }
      }
      // The like-named getter may wrap or copy the field.
      if (named != null && facts.origins().dependsOn(result, named, body).isYes()) {
        return named;
      }
    }
    return null;
  }

  /** Whether the value is what the getter takes for "not yet", or has no bearing on it. */
  public boolean isSentinel(Value value, LazyGetter getter) {
    if (getter.tested() != getter.field()) {
      return value instanceof Constant;
    }
    for (Code helper : Effects.of(facts).summaryOf(getter.method()).reached()) {
      for (Op op : helper.body().ops()) {
        UnsetTest test = UnsetTest.of(op, facts);
        boolean compares =
            test != null && test.field() == getter.field() && test.branch().testsEquality();
        for (Value operand : compares ? op.operands() : List.<Value>of()) {
          if (Aliases.areSpelledAlike(operand, value, facts.origins())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the operation is part of computing the field, where it was found unset. */
  public boolean initialises(Op op, Code code, FieldDecl field) {
    for (LazyFill fill : fillsIn(code)) {
      if (fill.tested() == field && fill.work().contains(op) && !storesArgument(fill)) {
        return true;
      }
    }
    return false;
  }
}
