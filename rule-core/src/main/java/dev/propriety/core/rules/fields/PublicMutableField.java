package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.locks.Locks;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.MethodRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        findings.add(
            Finding.at(field, message(field, facts))
                .withRemark(harmShown(field, facts))
                .withFix(new Fix.CloseField(field, !MutableContents.wouldStayOpen(field, facts))));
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

  /** What the class itself shows to be at stake, or nothing. */
  private static String harmShown(FieldDecl field, Facts facts) {
    TreeSet<String> locking = new TreeSet<>();
    boolean isReassigned = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      boolean inUse =
          write.code().isDeferred()
              || !write
                  .method()
                  .name()
                  .equals(field.isStatic() ? MethodRef.CLASS_INITIALISER : MethodRef.CONSTRUCTOR);
      isReassigned |= inUse;
      if (inUse && Locks.of(facts).areHeldAt(write).isYes()) {
        locking.add(Names.leading(write.method()));
      }
    }
    if (!locking.isEmpty()) {
      return " " + locking.first() + " changes it under a lock, which other code can skip.";
    }
    boolean isConstant =
        field.isStatic()
            && !isReassigned
            && facts.writesOf(field).size() == 1
            && field.name().length() > 1
            && field.name().equals(field.name().toUpperCase(Locale.ROOT));
    return isConstant
        ? " It is named like a constant and its class never reassigns it, so it may only lack final."
        : "";
  }
}
