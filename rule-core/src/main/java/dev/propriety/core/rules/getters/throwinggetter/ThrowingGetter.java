package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Body;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.getters.Getters;
import dev.propriety.core.rules.getters.throwinggetter.Failures.Failure;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A getter throws or declares an exception. */
public final class ThrowingGetter extends Rule {
  public ThrowingGetter() {
    super(
        "ThrowingGetter",
        Kind.DESIGN,
        "A getter throws or declares an exception",
        "Callers, debuggers and serialisers expect that reading a property succeeds. Check"
            + " the state where it is set, or give the method a name that announces an operation.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    // A private class's callers are written beside it; a function's getAsInt() is no property.
    if (type.isPrivate() || type.annotation(FunctionalInterface.class.getSimpleName()) != null) {
      return;
    }
    for (MethodDecl getter : Getters.in(type, facts)) {
      Finding finding = getter.has(Declaration.DEPRECATED) ? null : findingIn(getter, facts);
      if (finding != null) {
        findings.add(finding);
      }
    }
  }

  private static @Nullable Finding findingIn(MethodDecl getter, Facts facts) {
    Failures failures = new Failures(facts, getter);
    Failure thrown = failures.firstThrown();
    if (thrown != null) {
      Position position = thrown.path().firstStepTo(thrown.op()).position();
      return Finding.at(getter, position, thrownMessage(getter, thrown, facts));
    }
    // Without a body, the clause leaves room for implementations. Inside a class, it passes work
    // on.
    Body body = getter.isPublic() ? getter.body() : null;
    String declared = body == null ? null : failures.firstDeclared();
    return body == null || declared == null
        ? null
        : Finding.at(getter, body.start(), declaredMessage(getter, declared));
  }

  private static String thrownMessage(MethodDecl getter, Failure thrown, Facts facts) {

    return Names.of(getter)
        + " throws "
        + TypeNames.simpleName(thrown.exception())
        + Getters.via(getter, thrown.path(), facts)
        + ", but callers expect a getter to succeed; check the state where it is set, or give the"
        + " method a name that announces an operation.";
  }

  private static String declaredMessage(MethodDecl getter, String exception) {
    return Names.of(getter)
        + " declares the checked "
        + TypeNames.simpleName(exception)
        + ", but callers expect a getter to succeed; handle it inside, or give the method a name"
        + " that announces an operation.";
  }
}
