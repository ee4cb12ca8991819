package dev.propriety.core.rules.getters;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.BareBodies;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Call;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Which methods promise by their name to read a property. */
public final class Getters {
  private Getters() {}

  /** The property getters that the type itself named, without the many that only return a field. */
  public static List<MethodDecl> in(TypeDecl type, Facts facts) {
    List<MethodDecl> getters = new ArrayList<>();
    for (MethodDecl method : type.methods()) {
      if (facts.accessors().isGetter(method)
          && !isPlain(method)
          && readsProperty(method, facts)
          && isNamedByChoice(method, facts)) {
        getters.add(method);
      }
    }
    return getters;
  }

  /**
   * The type's static methods that read a property, as opposed to factories like {@code
   * getInstance()}.
   */
  static List<MethodDecl> staticIn(TypeDecl type, Facts facts) {
    List<MethodDecl> getters = new ArrayList<>(0);
    for (MethodDecl method : type.methods()) {
      if (method.isStatic()
          && !method.isPrivate()
          && method.parameterTypes().isEmpty()
          && !method.returnType().equals(TypeNames.VOID)
          && !method.returnType().equals(type.name())
          && PropertyNames.promisesProperty(method.name())
          && !isPlain(method)
          && !facts.api().has(method.returnType(), TypeTrait.RESOURCE_TYPE)
          && !Operations.include(method, facts)) {
        getters.add(method);
      }
    }
    return getters;
  }

  /** Lets the walk go on into a helper, unless that is a getter and so answers for itself. */
  public static void enterHelper(CalleeWalk walk, CallPath path, Call call, Facts facts) {
    MethodDecl helper = facts.calls().targetOf(call, path);
    if ((helper == null || !readsProperty(helper, facts)) && path.rulesOut(call).isNo()) {
      walk.enter(path, call, CalleeWalk.Once.PER_CALL);
    }
  }

  /** " (getTotal() → sum())" for a message, or nothing if the path is the getter alone. */
  public static String via(MethodDecl getter, CallPath path, Facts facts) {
    return path.depth() == 0 ? "" : " (" + Names.chain(getter, path.calls(), facts.program()) + ")";
  }

  private static boolean isPlain(MethodDecl method) {
    return BareBodies.readIn(method) != null && method.thrownTypes().isEmpty();
  }

  /** A property getter, unless it is an operation that only happens to share a field's name. */
  private static boolean readsProperty(MethodDecl method, Facts facts) {
    String name = method.name();
    if (!facts.accessors().isPropertyGetter(method) || Convention.ANNOUNCED_EFFECT.matches(name)) {
      return false;
    }
    if (!PropertyNames.ofAccessor(name).equals(name)
        || method.owner().kind() == TypeDetails.Kind.RECORD) {
      return true;
    }
    return !Convention.CURSOR_STEP.matches(name)
        && !isNamedByJdk(method, facts)
        && facts.accessors().answersWithItsField(method);
  }

  /** An override inherits its name, and a missing supertype may declare it. */
  private static boolean isNamedByChoice(MethodDecl method, Facts facts) {
    return facts.program().overriddenBy(method).isEmpty()
        && facts.program().isFullyKnown(method.owner().name())
        && !Operations.include(method, facts);
  }

  /** {@code hashCode()} beside a field {@code hashCode}, or {@code read()} beside {@code read}. */
  private static boolean isNamedByJdk(MethodDecl method, Facts facts) {
    for (MethodDecl inherited : facts.program().overriddenBy(method)) {
      if (TypeNames.isJdk(inherited.owner().name())) {
        return true;
      }
    }
    return false;
  }

  /** As {@code getInverse()} does: no field stands behind it, and the result is a new object. */
  public static boolean buildsItsResult(MethodDecl getter, Facts facts) {
    String type = getter.returnType().replace("[]", "");
    if (TypeNames.isPrimitive(type)
        || TypeNames.isJdk(type)
        || facts.accessors().fieldNamedBy(getter) != null) {
      return false;
    }
    List<Lineage> results = Ownership.of(facts).returnedBy(getter);
    for (Lineage result : results) {
      if (!result.isNew() || result.is(Lineage.Mark.WHOLE)) {
        return false;
      }
    }
    return !results.isEmpty();
  }
}
