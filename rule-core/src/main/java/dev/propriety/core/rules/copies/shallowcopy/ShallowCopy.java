package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A user makes a copy and calls a mutator on one of the two objects, and the other shows it. */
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
    SharedFields shared = new SharedFields(type, facts);
    Mutators mutators = new Mutators(type, facts);
    Set<Finding> found = new LinkedHashSet<>();
    for (Copy copy : Copies.of(facts).declaredIn(type)) {
      for (Sharing sharing : shared.leftBy(copy)) {
        MethodDecl mutator = mutators.thatShows(sharing);
        if (mutator != null && userCanMake(copy, mutator, facts)) {
          found.add(inOwnCopy(sharing, mutator));
        }
      }
    }
    for (Sharing sharing : shared.leftByHelpersForSubclasses()) {
      MethodDecl mutator = mutators.thatShows(sharing);
      if (mutator != null) {
        found.add(inOwnCopy(sharing, mutator));
      }
    }
    Copy clone = Copies.of(facts).inheritedClone(type);
    if (clone != null && isMeantForSubclass(clone)) {
      for (Sharing sharing : shared.leftBy(clone)) {
        MethodDecl mutator = sharing.field().owner() == type ? mutators.thatShows(sharing) : null;
        if (mutator != null) {
          found.add(inInheritedClone(sharing, mutator, clone, facts));
        }
      }
    }
    findings.addAll(found);
  }

  /** Whether those who call the mutator can make the copy, or a method makes it for them. */
  private static boolean userCanMake(Copy copy, MethodDecl mutator, Facts facts) {
    TypeDecl type = copy.type();
    MethodDecl method = copy.method();
    boolean concrete = !type.has(Modifier.ABSTRACT);
    if (copy.isBitwise()
        && concrete
        && !facts.program().isSubtype(type.name(), TypeNames.CLONEABLE)) {
      return false;
    }
    for (Site<Op> call : facts.nestOf(type).callersOf(method)) {
      if (Copies.hasCopySignature(call.method())
          || call.method().returnType().equals(type.name())) {
        return true;
      }
    }
    if (method.isPublic() || method.isPrivate() || !method.isConstructor()) {
      return !method.isPrivate();
    }
    // Beside a copying method that does without it, a protected constructor is there for views.
    for (Copy other : Copies.of(facts).declaredIn(type)) {
      if (method.has(Modifier.PROTECTED) && !other.method().isConstructor()) {
        return false;
      }
    }
    return method.has(Modifier.PROTECTED) || (concrete && !(type.isPublic() && mutator.isPublic()));
  }

  /** A bare {@code super.clone()} in a general base class promises no independent copies. */
  private static boolean isMeantForSubclass(Copy clone) {
    for (FieldDecl field : clone.assignedFields()) {
      if (!TypeNames.isScalar(field.type())) {
        return true;
      }
    }
    TypeDecl base = clone.method().owner();
    return clone.type().interfaces().contains(TypeNames.CLONEABLE)
        || TypeNames.shareTopLevel(base.name(), clone.type().name())
        || (!base.has(Modifier.ABSTRACT) && base.name().equals(clone.type().superclass()));
  }

  private static Finding inOwnCopy(Sharing sharing, MethodDecl mutator) {
    Site<Op> site = sharing.site();
    String remedy =
        sharing.elementsOnly()
            ? "; copy each element too."
            : "; give the copy its own " + Names.of(sharing.field()) + ".";
    String message = Names.ofCopy(site.method()) + harmOf(sharing, mutator) + remedy;
    return Finding.at(site.method(), site.op().position(), message).about(sharing.field());
  }

  private static Finding inInheritedClone(
      Sharing sharing, MethodDecl mutator, Copy clone, Facts facts) {
    String inherited = Names.qualified(clone.method().ref(), facts.program());
    String cause = Names.of(clone.type()) + " inherits " + inherited + ", which";
    String remedy = "; override clone() and copy " + Names.of(sharing.field()) + ".";
    return Finding.at(sharing.field(), cause + harmOf(sharing, mutator) + remedy);
  }

  private static String harmOf(Sharing sharing, MethodDecl mutator) {
    String value = (sharing.elementsOnly() ? "the elements of " : "") + Names.of(sharing.field());
    return " leaves both objects sharing "
        + value
        + ", which "
        + Names.of(mutator)
        + " changes in place";
  }
}
