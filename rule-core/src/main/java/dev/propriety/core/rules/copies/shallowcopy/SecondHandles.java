package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.types.Surroundings;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Tells a copy constructor that makes a second way into the same state from one that copies. */
final class SecondHandles {
  private final SharedValues values;
  private final TypeDecl type;
  private final Facts facts;

  SecondHandles(SharedValues values) {
    this.values = values;
    this.type = values.type();
    this.facts = values.facts();
  }

  /**
   * A constructor that renews nothing, and binds the new object for good to several of the source's
   * containers and to its collaborators, makes a second way into the same thing.
   */
  boolean include(Copy copy) {
    int containers = 0;
    boolean collaborator = false;
    for (FieldDecl field :
        copy.method().isConstructor()
            ? copy.instanceFields(facts.program())
            : List.<FieldDecl>of()) {
      boolean isContainer = MutableTypes.of(facts).hasElements(field.type());
      Sharing sharing = TypeNames.isScalar(field.type()) ? null : values.sharingOf(field, copy);
      if (sharing == null || sharing.elementsOnly()) {
        if (isContainer && copy.carriesOver(field)) {
          return false;
        }
      } else if (field.isFinal()) {
        containers += isContainer ? 1 : 0;
        collaborator |= !isContainer && !MutableTypes.of(facts).isUnchanging(field.type());
      }
    }
    return containers > 1 && collaborator;
  }

  /**
   * In a larger design, a copy constructor often makes a second handle on the same state. It is
   * meant to be independent if the class is a value, if a copying method uses it, if users can
   * replace the value, or if it renews another part.
   */
  boolean isMeantToBeApart(Sharing sharing) {
    return !sharing.copy().isConstructor()
        || !new Surroundings(facts).embed(type)
        || type.method("equals", List.of(TypeNames.OBJECT)) != null
        || new CopyCallers(sharing.copy(), facts).isOfferedAsCopy()
        || usersCanReplace(sharing.field())
        || renewsAnotherPart(sharing);
  }

  private boolean usersCanReplace(FieldDecl field) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      MethodDecl writer = write.method();
      if (writer.isPublic() && !writer.isConstructor() && !writer.parameterTypes().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean renewsAnotherPart(Sharing sharing) {
    for (Copy copy : Copies.of(facts).declaredIn(type)) {
      for (FieldDecl field :
          copy.method() == sharing.copy()
              ? copy.instanceFields(facts.program())
              : List.<FieldDecl>of()) {
        if (field != sharing.field()
            && !TypeNames.isScalar(field.type())
            && copy.carriesOver(field)) {
          Sharing other = values.sharingOf(field, copy);
          if (other == null || other.elementsOnly()) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
