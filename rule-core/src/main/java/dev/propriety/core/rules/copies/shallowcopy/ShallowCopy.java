package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Builders;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.copying.RoundTrip;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.lang.reflect.Modifier;
import java.util.List;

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
    Copies copies = Copies.of(facts);
    if (copies.mayCopy(type)) {
      checkCopies(type, facts, findings);
    }
    checkBuilders(type, facts, findings);
    for (Copy wither : copies.withersOf(type)) {
      new WitherChanges(type, facts).addMadeBy(wither, findings);
    }
  }

  private static void checkCopies(TypeDecl type, Facts facts, List<Finding> findings) {
    SharedValues values = new SharedValues(type, facts);
    for (Sharing sharing : values.leftByItsCopies()) {
      MethodDecl mutator =
          values.mayChange(sharing.field().type())
              ? new Mutators(type, sharing, facts).first()
              : null;
      if (mutator != null
          && userCanChange(sharing.field(), mutator, type, facts)
          && values.isOwnValue(sharing.field())
          && new SecondHandles(values).isMeantToBeApart(sharing)
          && userCanCopy(sharing.copy(), mutator, facts)) {
        findings.add(report(sharing, mutator, type, facts));
      }
    }
  }

  private static void checkBuilders(TypeDecl type, Facts facts, List<Finding> findings) {
    Builders builders = Builders.of(facts);
    for (Build build : builders.declaredIn(type)) {
      new BuilderCollections(facts).addKeptByProduct(build, findings);
    }
    for (RoundTrip trip : builders.roundTripsFrom(type)) {
      new BuilderCollections(facts).addKeptByBuilder(trip, findings);
    }
    for (FieldDecl field : type.fields()) {
      if (field.isStatic()) {
        continue;
      }
      if (builders.looksLikeBuilderOf(type.name(), field.type(), type)
          && builders.builds(type.name(), field.type())) {
        new KeptCounterparts(type, facts).addWritesThrough(field, findings);
      } else if (builders.looksLikeBuilderOf(field.type(), type.name(), type)
          && builders.builds(field.type(), type.name())) {
        new KeptCounterparts(type, facts).addHandouts(field, findings);
      }
    }
  }

  /**
   * What a class leaves to its subclasses is no call of its users, unless a public method runs it.
   */
  private static boolean userCanChange(
      FieldDecl field, MethodDecl mutator, TypeDecl type, Facts facts) {
    if (!mutator.has(Modifier.PROTECTED)) {
      return true;
    }
    for (TypeDecl owner : List.of(type, mutator.owner())) {
      for (MethodDecl method : owner.methods()) {
        if (Exposure.of(facts).isForUsers(method)
            && !JavaMethods.buildsObject(method)
            && !PropertyNames.promisesProperty(method.name())
            && (Effects.of(facts).summaryOf(method).runs(mutator).isYes()
                || Effects.of(facts).summaryOf(method).modifies(field).isYes())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether those who call the mutator can make the copy, or a method makes it for them. */
  private static boolean userCanCopy(MethodDecl copy, MethodDecl mutator, Facts facts) {
    TypeDecl type = copy.owner();
    CopyCallers callers = new CopyCallers(copy, facts);
    if (!callers.includeUsers()) {
      return false;
    }
    if (copy.isPublic() || !(copy.isPrivate() || copy.isConstructor()) || callers.isHandedOut()) {
      return true;
    }
    boolean internal = type.has(Modifier.ABSTRACT) || (type.isPublic() && mutator.isPublic());
    return copy.has(Modifier.PROTECTED) || !(internal || copy.isPrivate());
  }

  private static Finding report(Sharing sharing, MethodDecl mutator, TypeDecl type, Facts facts) {
    String field = Names.of(sharing.field());
    String value = sharing.elementsOnly() ? "the elements of " + field : field;
    String change = Names.of(mutator) + " changes in place; ";
    String harm = " leaves both objects sharing " + value + ", which " + change;
    if (sharing.copy().owner() != type) {
      String clone = Names.qualified(sharing.copy().ref(), facts.program());
      String cause = Names.of(type) + " inherits " + clone + ", which";
      return Finding.at(sharing.field(), cause + harm + "override clone() and copy " + field + ".");
    }
    Site<Op> site = sharing.site();
    String fix =
        sharing.elementsOnly() ? "copy each element too" : "give the copy its own " + field;
    String message = Names.ofCopy(site.method()) + harm + fix + ".";
    return Finding.at(site.method(), site.op().position(), message).about(sharing.field());
  }
}
