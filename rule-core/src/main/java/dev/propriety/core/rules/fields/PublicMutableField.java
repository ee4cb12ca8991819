package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** A public field can be assigned by anyone. */
public final class PublicMutableField extends Rule {
  public PublicMutableField() {
    super(
        "PublicMutableField",
        Kind.DESIGN,
        "A public field can be assigned by anyone",
        "A public non-final field cannot be checked, observed or computed later: turning it"
            + " into accessors breaks every compiled caller. Make it final, or make it private and"
            + " add accessors.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {

    for (FieldDecl field : type.fields()) {
      if (!field.isFinal() && Exposure.of(facts).isOpenByChoice(field)) {
        findings.add(Finding.at(field, message(field, facts)).withFix(new Fix.CloseField(field)));
      }
    }
  }

  private static String message(FieldDecl field, Facts facts) {
    List<MethodDecl> setters = new ArrayList<>(1);
    for (MethodDecl method : facts.accessors().namedAfter(field)) {
      if (facts.accessors().isPlainSetter(method)) {
        setters.add(method);
      }
    }
    return Names.of(field)
        + " is public and not final, so any code can assign it"
        + (setters.isEmpty() ? "" : " and " + whatIsSkipped(setters, facts))
        + ", and turning it into accessors later breaks compiled callers; "
        + (setters.isEmpty() ? "make it final, or private with accessors." : "make it private.");
  }

  /** Of several setters the first by name speaks, so that their order does not matter. */
  private static String whatIsSkipped(List<MethodDecl> setters, Facts facts) {
    TreeSet<String> all = new TreeSet<>();
    TreeSet<String> checking = new TreeSet<>();
    for (MethodDecl setter : setters) {
      all.add(Names.of(setter));
      if (Effects.of(facts).summaryOf(setter).rejection().ofAnything().isYes()) {
        checking.add(Names.of(setter));
      }
    }
    return checking.isEmpty() ? "bypass " + all.first() : "skip the check in " + checking.first();
  }
}
