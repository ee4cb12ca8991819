package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A copy shares mutable state with its original. */
public final class ShallowCopy extends Rule {
  public ShallowCopy() {
    super(
        "ShallowCopy",
        Kind.BUG,
        "A copy shares mutable state with its original",
        "Both objects refer to the same value and the class changes it in place, so"
            + " changing one object changes the other. Copy that value too.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    Copies copies = Copies.of(facts);
    for (Copy copy : copies.declaredIn(type)) {
      for (Sharing sharing : SharedFields.in(copy, facts)) {
        findings.add(inOwnCopy(sharing));
      }
    }
    Copy inherited = copies.inheritedClone(type);
    if (inherited != null) {
      for (Sharing sharing : SharedFields.in(inherited, facts)) {
        if (sharing.field().owner() == type) {
          findings.add(inInheritedClone(sharing, inherited, facts));
        }
      }
    }
  }

  private static Finding inOwnCopy(Sharing sharing) {
    Site<Op> site = sharing.site();
    String message =
        Names.ofCopy(site.method())
            + harmOf(sharing)
            + (sharing.elementsOnly()
                ? "; copy each element too."
                : "; give the copy its own " + Names.of(sharing.field()) + ".");
    return Finding.at(site.method(), site.op().position(), message).about(sharing.field());
  }

  private static Finding inInheritedClone(Sharing sharing, Copy clone, Facts facts) {
    return Finding.at(
        sharing.field(),
        Names.of(clone.type())
            + " inherits "
            + Names.qualified(clone.method().ref(), facts.program())
            + ", which"
            + harmOf(sharing)
            + "; override clone() and copy "
            + Names.of(sharing.field())
            + ".");
  }

  private static String harmOf(Sharing sharing) {
    return " leaves both objects sharing "
        + (sharing.elementsOnly() ? "the elements of " : "")
        + Names.of(sharing.field())
        + ", which "
        + Names.of(sharing.changer())
        + " changes in place";
  }
}
