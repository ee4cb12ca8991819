package dev.propriety.core.facts.accessors;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.memo.Memo;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which methods are getters and setters, and which field each stands for. */
public final class Accessors {
  private final Program program;
  private final ApiFacts api;
  private final Origins origins;
  private final Withers withers;

  private final Memo<TypeDecl, Map<String, List<FieldDecl>>> fieldsByProperty =
      new Memo<>() {
        @Override
        protected Map<String, List<FieldDecl>> compute(TypeDecl type) {
          return indexFields(type);
        }
      };

  private final Map<TypeDecl, Map<FieldDecl, List<MethodDecl>>> accessorsByField = new HashMap<>();

  private final Memo<MethodDecl, FieldDecl> fieldsByMethod =
      new Memo<>() {
        @Override
        protected @Nullable FieldDecl compute(MethodDecl method) {
          return findFieldNamedBy(method);
        }
      };

  private final Memo<MethodDecl, Boolean> plainSetters =
      new Memo<>() {
        @Override
        protected Boolean compute(MethodDecl method) {
          return hasSetterShape(method);
        }
      };

  public Accessors(Program program, ApiFacts api, Origins origins) {
    this.api = api;
    this.program = program;
    this.origins = origins;
    this.withers = new Withers(program, origins);
  }

  /** Non-private, not static, no parameters, a result, and named getX, isX or like a field. */
  public boolean isGetter(MethodDecl method) {
    if (!method.parameterTypes().isEmpty()
        || method.has(Modifier.PRIVATE | Modifier.STATIC)
        || method.returnType().equals(TypeNames.VOID)) {
      return false;
    }
    String name = method.name();
    if (Convention.GETTER.matches(name)) {
      return true;
    }
    FieldDecl field = Convention.SETTER.matches(name) ? null : fieldNamedBy(method);
    return field != null && !field.isStatic();
  }

  /** A getter that the getter rules apply to: no operation name, and no resource factory. */
  public boolean isPropertyGetter(MethodDecl method) {
    return isGetter(method)
        && !Convention.OPERATION.matches(method.name())
        && !api.has(method.returnType(), TypeTrait.RESOURCE_TYPE);
  }

  /**
   * One parameter, named setX or like a field, returning nothing or {@code this}; or a withX that
   * stores in {@code this}. Beside a setX, a withX is one more writer that should respect it.
   */
  public boolean isSetter(MethodDecl method) {
    return isPlainSetter(method) || (isSettingWither(method) && !standsBesideSetter(method));
  }

  /** A setter that is no withX. */
  public boolean isPlainSetter(MethodDecl method) {
    if (method.parameterTypes().size() != 1
        || method.isConstructor()
        || TypeNames.isPrimitive(method.returnType())) {
      return false;
    }
    return plainSetters.get(method);
  }

  private boolean hasSetterShape(MethodDecl method) {
    String name = method.name();
    boolean named =
        Convention.SETTER.matches(name)
            || (!Convention.GETTER.matches(name) && fieldOf(method.owner(), name) != null);
    return named && (method.returnType().equals(TypeNames.VOID) || returnsThis(method));
  }

  private boolean standsBesideSetter(MethodDecl wither) {
    String property = PropertyNames.ofBuilderStep(wither.name());
    String setter = Convention.SETTER.words().get(0) + Convention.WITHER.restOf(wither.name());
    for (String name : List.of(setter, property)) {
      for (MethodDecl other : wither.owner().methods(name)) {
        if (isPlainSetter(other)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether it is a fluent {@code x(value)} whose field is private to the class that it overrides.
   */
  public boolean overridesFluentSetter(MethodDecl method) {
    if (method.parameterTypes().size() != 1
        || TypeNames.isJdk(method.returnType())
        || !program.isSubtype(method.owner().name(), method.returnType())) {
      return false;
    }
    for (MethodDecl inherited : program.overriddenBy(method)) {
      if (isSetter(inherited)) {
        return true;
      }
    }
    return false;
  }

  /** A withX of one parameter that changes its own object, and makes no other. */
  public boolean isSettingWither(MethodDecl method) {
    if (!Convention.WITHER.matches(method.name())
        || method.parameterTypes().size() != 1
        || method.isStatic()) {
      return false;
    }
    FieldDecl field = fieldOf(method.owner(), PropertyNames.ofBuilderStep(method.name()));
    boolean assignable = field != null && !field.isFinal();
    if (method.returnType().equals(TypeNames.VOID)) {
      // Without a field, it is an operation such as withLock(task).
      return assignable && withers.storesInThis(method);
    }
    return returnsThis(method)
        && (withers.storesInThis(method) || (assignable && withers.returnsOnlyThis(method)));
  }

  /** Whether the method is fluent: it returns the object that it was called on. */
  public boolean returnsThis(MethodDecl method) {
    Body body = method.body();
    if (body == null || TypeNames.isPrimitive(method.returnType())) {
      return false;
    }
    List<Value> results = Paths.returnedValues(body);
    for (Value result : results) {
      // Self-typed builders return self(), and overloads return each other's result.
      boolean fluent =
          result instanceof Call call
              && origins.isThis(call.receiver())
              && program.isSubtype(method.owner().name(), method.returnType())
              && (call.arguments().isEmpty() || call.method().name().equals(method.name()));
      if (!fluent && !origins.isThis(result)) {
        return false;
      }
    }
    return !results.isEmpty();
  }

  /**
   * The own or inherited field that the method is named after. A withX has one only as a setter.
   */
  public @Nullable FieldDecl fieldNamedBy(MethodDecl method) {
    return fieldsByMethod.find(method);
  }

  private @Nullable FieldDecl findFieldNamedBy(MethodDecl method) {
    FieldDecl field = fieldOf(method.owner(), PropertyNames.ofAccessor(method.name()));
    return field == null && isSettingWither(method)
        ? fieldOf(method.owner(), PropertyNames.ofBuilderStep(method.name()))
        : field;
  }

  private @Nullable FieldDecl fieldOf(TypeDecl owner, String property) {
    FieldDecl own = bestMatch(owner, property);
    if (own != null) {
      return own;
    }
    for (String ancestor : program.ancestry(owner.name())) {
      TypeDecl type = TypeNames.isJdk(ancestor) ? null : program.type(ancestor);
      FieldDecl field = type == null || type == owner ? null : bestMatch(type, property);
      if (field != null && !field.isPrivate()) {
        return field;
      }
    }
    return null;
  }

  private @Nullable FieldDecl bestMatch(TypeDecl type, String property) {
    FieldDecl best = null;
    int bestRank = -1;
    Map<String, List<FieldDecl>> index = fieldsByProperty.get(type);
    for (FieldDecl field :
        index.isEmpty()
            ? List.<FieldDecl>of()
            : index.getOrDefault(PropertyNames.key(property), List.of())) {
      int rank =
          (field.isStatic() ? 0 : 4)
              + (field.name().equals(property) ? 2 : 0)
              + (PropertyNames.ofField(field.name()).equals(property) ? 1 : 0);
      if (rank >= bestRank) {
        // A tie leaves the choice open.
        best = rank == bestRank ? null : field;
        bestRank = rank;
      }
    }
    return best;
  }

  private static Map<String, List<FieldDecl>> indexFields(TypeDecl type) {
    Map<String, List<FieldDecl>> index = new HashMap<>();
    for (FieldDecl field : type.fields()) {
      if (!(field.isStatic() && field.isFinal())) {
        String literal = PropertyNames.key(field.name());
        String bare = PropertyNames.key(PropertyNames.ofField(field.name()));
        MultiMaps.add(index, literal, field);
        if (!bare.equals(literal)) {
          MultiMaps.add(index, bare, field);
        }
      }
    }

    return index;
  }

  /** The getters in the field's class that are named after it. */
  public List<MethodDecl> gettersOf(FieldDecl field) {
    List<MethodDecl> getters = new ArrayList<>(1);
    for (MethodDecl method : namedAfter(field)) {
      if (isGetter(method)) {
        getters.add(method);
      }
    }
    return getters;
  }

  /** Where the nest reads the field, or calls one of its getters. */
  public List<Site<Op>> readsOf(FieldDecl field, Nest nest) {
    List<Site<Op>> reads = new ArrayList<>();
    for (Site<FieldAccess> access : nest.accessesOf(field)) {
      if (access.op() instanceof FieldRead read) {
        reads.add(new Site<>(access.code(), read));
      }
    }
    for (MethodDecl getter : gettersOf(field)) {
      reads.addAll(nest.callersOf(getter));
    }
    return reads;
  }

  /** The setters in the field's class that are named after it. */
  public List<MethodDecl> settersOf(FieldDecl field) {
    List<MethodDecl> setters = new ArrayList<>(1);
    for (MethodDecl method : namedAfter(field)) {
      if (isSetter(method)) {
        setters.add(method);
      }
    }
    return setters;
  }

  /** The methods in the field's class that are named after it, whatever their parameters. */
  public List<MethodDecl> namedAfter(FieldDecl field) {
    TypeDecl type = field.owner();
    Map<FieldDecl, List<MethodDecl>> index = accessorsByField.get(type);
    if (index == null) {
      index = new HashMap<>();
      for (MethodDecl method : type.methods()) {
        FieldDecl named = bestMatch(type, PropertyNames.ofAccessor(method.name()));
        if (named == null && isSettingWither(method)) {
          named = bestMatch(type, PropertyNames.ofBuilderStep(method.name()));
        }
        if (named != null) {
          MultiMaps.add(index, named, method);
        }
      }
      accessorsByField.put(type, index);
    }
    return index.getOrDefault(field, List.of());
  }

  /** The one own field that a method without parameters returns on every path, if there is one. */
  public @Nullable FieldDecl fieldReturnedBy(MethodDecl method) {
    Body body = method.parameterTypes().isEmpty() ? method.body() : null;
    if (body == null) {
      return null;
    }
    FieldDecl returned = null;
    for (Value result : Paths.returnedValues(body)) {
      for (Value origin : origins.of(result)) {
        FieldDecl field = origins.ownField(origin);
        if (field == null || (returned != null && field != returned)) {
          return null;
        }
        returned = field;
      }
    }
    return returned;
  }

  /** The field that the value is, read directly or through a method that only returns it. */
  public @Nullable FieldDecl fieldReadBy(Value value) {
    if (value instanceof FieldRead read) {
      return program.field(read.field());
    }
    MethodDecl getter =
        value instanceof Call call && call.arguments().isEmpty()
            ? program.method(call.method())
            : null;
    return getter == null ? null : fieldReturnedBy(getter);
  }

  /** The object that a field access or a call acts on; null if it is static or neither. */
  public static @Nullable Value receiverOf(Value value) {
    if (value instanceof FieldAccess access) {
      return access.receiver();
    }
    return value instanceof Call call ? call.receiver() : null;
  }

  /**
   * Whether a method that is named like a field returns that field, or what the JDK makes of it. An
   * operation such as {@code build()} may just share its name with a flag.
   */
  public boolean answersWithItsField(MethodDecl method) {
    FieldDecl field = fieldNamedBy(method);
    Body body = method.body();
    if (field == null || body == null) {
      return field != null;
    }
    List<Value> pending = new ArrayList<>(Paths.returnedValues(body));
    Set<Value> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Value value = pending.remove(pending.size() - 1);
      if (origins.ownField(value) == field || isStoredIn(field, value)) {
        return true;
      }
      if (seen.add(value)
          && value instanceof Op op
          && !(op instanceof Invocation call && Calls.leavesJdk(call))) {
        pending.addAll(op.operands());
      }
    }
    return false;
  }

  private boolean isStoredIn(FieldDecl field, Value value) {
    for (Op use : value instanceof Op ? value.users() : List.<Op>of()) {
      if (use instanceof FieldWrite && origins.accesses(use, field)) {
        return true;
      }
    }
    return false;
  }
}
