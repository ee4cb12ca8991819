package dev.propriety.core.facts.types;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether a class stands alone, or is one part of a larger design. Other files then decide how it
 * is called, and they cannot be listed. So a witness counts there only if the class itself shows
 * that its author meant otherwise.
 */
public record Surroundings(Facts facts) {
  private static final int NEIGHBOURS_OF_A_PART = 3;

  /** Whether it and the classes around it name several public classes of the same code base. */
  public boolean embed(TypeDecl type) {
    Set<String> neighbours = new HashSet<>();
    for (TypeDecl at = type; at != null; at = facts.program().enclosingType(at)) {
      for (String name : typesNamedBy(at)) {
        String topLevel = TypeNames.topLevelOf(name);
        if (isNeighbour(topLevel, type)
            && neighbours.add(topLevel)
            && neighbours.size() == NEIGHBOURS_OF_A_PART) {
          return true;
        }
      }
    }
    return false;
  }

  /** A public class has a file of its own, which a class file alone would not tell. */
  private boolean isNeighbour(String topLevel, TypeDecl type) {
    boolean related =
        shareCodeBase(topLevel, type.name()) && !facts.nestOf(type).contains(topLevel);
    TypeDecl neighbour = related ? facts.program().type(topLevel) : null;
    return related && (neighbour == null || neighbour.isPublic());
  }

  /** Whether its class is such a part, and only the other parts can call it. */
  public boolean keepToThemselves(MethodDecl method) {
    return !isOffered(method) && embed(method.owner());
  }

  /** The same for a method that makes an object, which a factory of its file may offer instead. */
  public boolean keepResultOf(MethodDecl maker) {
    if (!keepToThemselves(maker)) {
      return false;
    }
    CallerWalk<MethodDecl> walk = facts.callerWalk();
    walk.climb(maker, maker);
    for (CallerWalk.Caller<MethodDecl> caller : walk) {
      if (isOffered(caller.code().method())) {
        return false;
      }
      walk.climb(caller.code(), maker);
    }
    return true;
  }

  private boolean isOffered(MethodDecl method) {
    boolean offered = isOpenToOtherPackages(method);
    for (MethodDecl inherited :
        offered ? List.<MethodDecl>of() : facts.program().overriddenBy(method)) {
      offered |= inherited.isPublic() && isOpenToOtherPackages(inherited);
    }
    return offered;
  }

  private boolean isOpenToOtherPackages(MethodDecl method) {
    return method.has(Modifier.PUBLIC | Modifier.PROTECTED)
        && Exposure.of(facts).isNameableOutsidePackage(method.owner());
  }

  private Set<String> typesNamedBy(TypeDecl type) {
    Set<String> names = new HashSet<>(facts.program().ancestry(type.name()));
    for (FieldDecl field : type.fields()) {
      names.add(field.type());
    }
    for (MethodDecl method : type.methods()) {
      names.add(method.returnType());
      names.addAll(method.parameterTypes());
    }
    return names;
  }

  /** As in {@code com.example}: both names start with the same two parts of a package. */
  private static boolean shareCodeBase(String one, String other) {
    int first = other.indexOf('.');
    int end = Math.max(first, other.indexOf('.', first + 1));
    return end < 0
        ? one.indexOf('.') < 0 && !TypeNames.isPrimitive(one) && !one.equals(TypeNames.VOID)
        : one.regionMatches(0, other, 0, end + 1);
  }
}
