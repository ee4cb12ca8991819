package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;

/** Which constructors take values from the same users as a setter does, and so owe the same. */
record UserConstructors(Facts facts, MethodDecl setter) {
  /** A longer constructor that is handed other objects is wiring: its values exist already. */
  static final int MAX_USER_ARGUMENTS = 4;

  /** A still longer one is a way to copy or load, whatever it takes. */
  private static final int MAX_PLAIN_ARGUMENTS = 7;

  boolean include(Code constructor) {
    MethodDecl method = constructor.method();
    TypeDecl type = method.owner();
    // A check that a public class keeps to its package is for the package's own updates.
    boolean internal =
        Exposure.of(facts).isNameableOutsidePackage(type)
            && !setter.has(Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)
            && method.isPublic();
    // Users of an interface call its setters, and never the constructor behind it.
    internal |= !method.isPublic() && !facts.program().overriddenBy(setter).isEmpty();
    internal |= Exposure.liesInInnerPackage(type);
    return !internal && !type.isPrivate() && type.details().nesting() != TypeDetails.Nesting.LOCAL;
  }

  /** Whether it is a long constructor that checks no value, and so counts through shorter ones. */
  boolean isWiring(MethodDecl method) {
    Code code = method.isConstructor() && isLong(method) ? Code.of(method) : null;
    return code != null && !checksAnyArgument(code, Rejection.Extent.VALUES);
  }

  private static boolean isLong(MethodDecl constructor) {
    List<String> taken = constructor.parameterTypes();
    boolean parts = false;
    for (String type : taken) {
      parts |= !TypeNames.isScalar(type) && !TypeNames.isJdk(type) && !TypeNames.isArray(type);
    }
    return taken.size() > (parts ? MAX_USER_ARGUMENTS : MAX_PLAIN_ARGUMENTS);
  }

  /** Whether it rejects at least that much in an argument, other than through a constructor. */
  boolean checksAnyArgument(Code constructor, Rejection.Extent least) {
    for (Value argument : constructor.body().parameters()) {
      for (Rejection.Test test : Effects.of(facts).testsRejecting(argument, constructor)) {
        List<Invocation> calls = test.carrier().path().calls();
        if (test.extent().compareTo(least) >= 0
            && (calls.isEmpty() || !calls.get(0).method().isConstructor())) {
          return true;
        }
      }
    }
    return false;
  }
}
