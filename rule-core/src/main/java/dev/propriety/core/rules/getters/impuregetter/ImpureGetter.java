package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.getters.Getters;
import dev.propriety.core.symbols.Position;
import java.util.List;

/** Reading a getter changes state or gives a new answer each time. */
public final class ImpureGetter extends Rule {
  public ImpureGetter() {
    super(
        "ImpureGetter",
        Kind.DESIGN,
        "Reading a getter changes state or gives a new answer each time",
        "Callers, log statements and debuggers assume that reading a property twice is"
            + " harmless. Give the method a name that announces the effect, such as next or take.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (MethodDecl getter : Getters.in(type, facts)) {
      Impurity effect = Impurities.firstIn(getter, facts);
      if (effect != null) {
        Position position = effect.path().firstStepTo(effect.op()).position();
        findings.add(Finding.at(getter, position, message(getter, effect, facts)));
      }
    }
  }

  private static String message(MethodDecl getter, Impurity effect, Facts facts) {
    List<Invocation> calls = effect.path().calls();
    return Names.of(getter)
        + " "
        + describe(effect, facts)
        + (calls.isEmpty() ? "" : " (" + Names.chain(getter, calls, facts.program()) + ")")
        + ", so reading it twice is not the same as reading it once; "
        + (effect.kind() == Impurity.Kind.DRAWS_RANDOM
            ? "keep the value in a field"
            : "move the change out")
        + ", or give the method a name that announces the effect.";
  }

  private static String describe(Impurity effect, Facts facts) {
    FieldDecl field = effect.field();
    String state = field == null ? "" : Names.of(field);
    String call =
        effect.op() instanceof Call made ? Names.qualified(made.method(), facts.program()) : "";
    return switch (effect.kind()) {
      case ADVANCES -> "advances " + state;
      case RESETS -> "resets " + state;
      case CONSUMES -> "consumes " + state + " with " + call;
      case DRAWS_RANDOM -> "returns a fresh random value from " + call;
    };
  }
}
