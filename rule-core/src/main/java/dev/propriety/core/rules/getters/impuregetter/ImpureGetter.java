package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.getters.Getters;
import dev.propriety.core.rules.getters.impuregetter.Impurities.Impurity;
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
      if (effect != null && !isFactory(getter, effect, facts)) {
        Position position = effect.path().firstStepTo(effect.op()).position();
        findings.add(Finding.at(getter, position, message(getter, effect, facts)));
      }
    }
  }

  private static String message(MethodDecl getter, Impurity effect, Facts facts) {

    String problem =
        Names.of(getter) + " " + effect.change() + Getters.via(getter, effect.path(), facts);
    if (effect.onlySorts()) {
      return problem
          + ", so a read is a write that disturbs other readers; sort a copy, or sort when the contents change.";
    }
    return problem
        + ", so reading it twice is not the same as reading it once; "
        + (effect.field() == null ? "keep the value in a field" : "move the change out")
        + ", or give the method a name that announces the effect.";
  }

  /** No field could keep a value that is drawn for each new object. */
  private static boolean isFactory(MethodDecl getter, Impurity effect, Facts facts) {
    FieldDecl counter = effect.field();
    return (counter == null || counter.isStatic()) && Getters.buildsItsResult(getter, facts);
  }
}
