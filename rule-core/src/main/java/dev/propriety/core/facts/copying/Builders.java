package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the methods that lead from a builder to its product, and back. */
public final class Builders {
  private final Facts facts;
  private final Program program;
  private final Map<TypeDecl, List<Build>> builds = new HashMap<>();
  private final Map<TypeDecl, List<RoundTrip>> roundTrips = new HashMap<>();

  private Builders(Facts facts) {
    this.facts = facts;
    this.program = facts.program();
  }

  public static Builders of(Facts facts) {
    Builders known = facts.recall(Builders.class);
    return known != null ? known : facts.remember(new Builders(facts));
  }

  /** The builds that the type itself declares. */
  public List<Build> declaredIn(TypeDecl type) {
    List<Build> declared = new ArrayList<>(0);
    for (MethodDecl method : type.methods()) {
      if (mayBuild(method, facts)) {
        for (Build build : buildsOf(type)) {
          if (build.copy().method() == method) {
            declared.add(build);
          }
        }
      }
    }
    return declared;
  }

  /** The builder's own and inherited builds, in an order that all analyzers share. */
  public List<Build> buildsOf(TypeDecl builder) {
    List<Build> found = builds.get(builder);
    if (found == null) {
      found = new ArrayList<>(1);
      for (MethodDecl method : buildMethodsOf(builder)) {
        TypeDecl product = classMadeBy(method);
        Build build =
            product == null || isRelated(product.name(), builder.name())
                ? null
                : trace(method, -1, builder, product);
        if (build != null) {
          found.add(build);
        }
      }
      builds.put(builder, found);
    }
    return found;
  }

  /** The methods that may build, judged by their signatures alone. */
  public List<MethodDecl> buildMethodsOf(TypeDecl builder) {
    Map<String, MethodDecl> methods = new TreeMap<>();
    for (MethodDecl method : program.methodsOutsideJdk(builder.name())) {
      if (mayBuild(method, facts)) {
        methods.putIfAbsent(
            method.parameterTypes().size() + method.name() + method.parameterTypes(), method);
      }
    }
    return new ArrayList<>(methods.values());
  }

  /** Whether the first type has a {@code build} method for the second, judged by its signature. */
  public boolean builds(String builder, String product) {
    TypeDecl type = isOwnClass(builder) && isOwnClass(product) ? program.type(builder) : null;
    for (MethodDecl method : type == null ? List.<MethodDecl>of() : buildMethodsOf(type)) {
      if (Convention.BUILD.matches(method.name()) && isRelated(method.returnType(), product)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Build trace(
      MethodDecl method, int sourceParameter, TypeDecl builder, TypeDecl product) {
    Copy copy = CopyTracer.trace(new Copy(method, builder, product), sourceParameter, facts);
    Build build = copy == null ? null : new Build(copy, program);
    return build != null && build.transfersAnything() ? build : null;
  }

  /** The round trips whose first step the type declares. */
  public List<RoundTrip> roundTripsFrom(TypeDecl type) {
    List<RoundTrip> trips = roundTrips.get(type);
    if (trips == null) {
      trips = new ArrayList<>(0);
      for (MethodDecl method : type.methods()) {
        RoundTrip trip =
            mayReopen(method) && !mayBuild(method, facts) ? roundTripFrom(method) : null;
        if (trip != null) {
          trips.add(trip);
        }
      }
      roundTrips.put(type, trips);
    }
    return trips;
  }

  private @Nullable RoundTrip roundTripFrom(MethodDecl method) {
    boolean takesSource = !method.parameterTypes().isEmpty();
    String source = takesSource ? method.parameterTypes().get(0) : method.owner().name();
    boolean fillsThis = takesSource && !method.isStatic();
    String declared = fillsThis ? method.owner().name() : method.returnType();
    if (!looksLikeBuilderOf(declared, source, method.owner())) {
      return null;
    }
    TypeDecl builder = fillsThis ? method.owner() : classMadeBy(method);
    Build build = builder == null ? null : buildOf(builder, source);
    Copy reopening =
        build == null
            ? null
            : CopyTracer.trace(
                new Copy(method, build.product(), build.builder()), takesSource ? 0 : -1, facts);
    return build == null || reopening == null ? null : new RoundTrip(reopening, build);
  }

  /** Spares reading the class of each parameter and result. */
  public boolean looksLikeBuilderOf(String builder, String product, TypeDecl atHand) {
    if (builder.equals(product) || !isOwnClass(builder) || !isOwnClass(product)) {
      return false;
    }
    boolean looks = Convention.BUILDER.matches(builder) || builder.startsWith(product + "$");
    if (!looks && builder.equals(atHand.name())) {
      for (String word : Convention.BUILD.words()) {
        looks |= !atHand.methods(word).isEmpty();
      }
    }
    return looks;
  }

  /**
   * The build of that product or a subclass. An abstract builder has none, but the product's
   * constructor shows what goes where.
   */
  public @Nullable Build buildOf(TypeDecl builder, String source) {
    for (Build build : buildsOf(builder)) {
      if (program.isSubtype(build.product().name(), source)) {
        return build;
      }
    }
    TypeDecl product = builder.has(Modifier.ABSTRACT) ? program.type(source) : null;
    MethodDecl constructor =
        product == null ? null : product.method(MethodRef.CONSTRUCTOR, List.of(builder.name()));
    return product == null || constructor == null ? null : trace(constructor, 0, builder, product);
  }

  /** The one class of the new objects that the method returns; null if there are several. */
  private @Nullable TypeDecl classMadeBy(MethodDecl method) {
    String made = null;
    for (Lineage result : Ownership.of(facts).returnedBy(method)) {
      String type = result.isNew() ? result.type() : null;
      if (made != null && type != null && !made.equals(type)) {
        return null;
      }
      made = type == null ? made : type;
    }
    made = made == null ? method.returnType() : made;
    return isOwnClass(made) ? program.type(made) : null;
  }

  private boolean isRelated(String one, String other) {
    return program.isSubtype(one, other) || program.isSubtype(other, one);
  }

  /** Named {@code build}, or a fluent builder's method that returns another class's object. */
  static boolean mayBuild(MethodDecl method, Facts facts) {
    TypeDecl owner = method.owner();
    String result = method.returnType();
    if (method.has(Modifier.STATIC | Modifier.PRIVATE)
        || !isOwnClass(result)
        || result.equals(owner.name())
        || Convention.BUILDER.matches(result)) {
      return false;
    }
    if (Convention.BUILD.words().contains(method.name())) {
      return true;
    }
    boolean isBuilder = Convention.BUILDER.matches(owner.name());
    if (Convention.BUILD.matches(method.name())) {
      return isBuilder || hasFluentStep(owner, facts);
    }
    return method.parameterTypes().isEmpty()
        && !Convention.GETTER.matches(method.name())
        && (isBuilder || owner.name().startsWith(result + "$"))
        && hasFluentStep(owner, facts);
  }

  private static boolean hasFluentStep(TypeDecl type, Facts facts) {
    for (MethodDecl method : type.methods()) {
      if (method.returnType().equals(type.name())
          && !method.parameterTypes().isEmpty()
          && facts.accessors().returnsThis(method)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it takes one object and nothing else, and may give or be a builder. */
  static boolean mayReopen(MethodDecl method) {
    List<String> parameters = method.parameterTypes();
    if (method.has(Modifier.PRIVATE | Modifier.PROTECTED) && !method.isConstructor()) {
      return false;
    }
    return parameters.isEmpty()
        ? !method.isStatic() && isOwnClass(method.returnType())
        : parameters.size() == 1 && isOwnClass(parameters.get(0));
  }

  private static boolean isOwnClass(String type) {
    return !TypeNames.isScalar(type)
        && !TypeNames.isJdk(type)
        && !TypeNames.isArray(type)
        && !type.equals(TypeNames.VOID);
  }
}
