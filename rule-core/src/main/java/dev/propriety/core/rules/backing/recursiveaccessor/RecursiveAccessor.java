package dev.propriety.core.rules.backing.recursiveaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Call;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.lang.reflect.Modifier;
import java.util.List;

/** An accessor always calls itself. */
public final class RecursiveAccessor extends Rule {
  public RecursiveAccessor() {
    super(
        "RecursiveAccessor",
        Kind.BUG,
        "An accessor always calls itself",
        "Every call of the accessor leads back to it on the same object, so it ends in a"
            + " StackOverflowError. Use the field, or call the superclass's accessor.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {

    for (MethodDecl method : type.methods()) {
      if (isAccessor(method, facts)) {
        List<Call> cycle = Recursion.cycleOf(method, facts);
        if (!cycle.isEmpty()) {
          findings.add(Finding.at(method, cycle.get(0).position(), message(method, cycle, facts)));
        }
      }
    }
  }

  /** One that never returns cannot show by its body that it was meant to store in {@code this}. */
  private static boolean isAccessor(MethodDecl method, Facts facts) {
    boolean namedAsSetter =
        Convention.SETTER.matches(method.name()) || Convention.WITHER.matches(method.name());
    return (namedAsSetter && !method.parameterTypes().isEmpty())
        || facts.accessors().isGetter(method)
        || facts.accessors().isPlainSetter(method)
        || facts.accessors().overridesFluentSetter(method);
  }

  private static String message(MethodDecl accessor, List<Call> cycle, Facts facts) {
    return Names.of(accessor)
        + " always calls itself"
        + (cycle.size() == 1 ? "" : " (" + Names.chain(accessor, cycle, facts.program()) + ")")
        + " and ends in a StackOverflowError; "
        + remedy(accessor, facts)
        + ".";
  }

  private static String remedy(MethodDecl accessor, Facts facts) {
    FieldDecl field = facts.accessors().fieldNamedBy(accessor);
    if (field != null) {
      return "use the field " + Names.of(field);
    }
    for (MethodDecl inherited : facts.program().overriddenBy(accessor)) {
      if (!inherited.has(Modifier.ABSTRACT)) {
        return "call super." + Names.of(accessor);
      }
    }
    return "use a field to end the cycle";
  }
}
