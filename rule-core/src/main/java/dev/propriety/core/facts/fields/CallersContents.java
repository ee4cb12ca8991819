package dev.propriety.core.facts.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Whether a container that is made on first use holds what callers put in, and so is no cache. */
final class CallersContents {
  private CallersContents() {}

  static boolean areIn(FieldDecl field, Facts facts) {
    Nest nest = facts.nestOf(field.owner());
    if (!startsEmpty(field, nest, facts)) {
      return false;
    }
    List<InPlaceChange> changes = InPlaceChanges.of(facts).to(field, nest);
    for (InPlaceChange change : changes) {
      if (change.adds() && keepsArgument(change, facts)) {
        return true;
      }
    }
    return changes.isEmpty() && isLiveCollection(field, facts);
  }

  private static boolean startsEmpty(FieldDecl field, Nest nest, Facts facts) {
    for (Site<FieldWrite> write : nest.writesOf(field)) {
      Value value = facts.origins().single(write.op().value());
      boolean empty =
          value instanceof Constant || (value instanceof New created && takesNoContents(created));
      if (!empty && facts.lifecycle().isConstruction(write.method()).isNo()) {
        return false;
      }
    }
    return true;
  }

  private static boolean takesNoContents(New created) {
    return created.arguments().isEmpty()
        || (created.arguments().size() == 1 && created.arguments().get(0) instanceof Constant);
  }

  /** A method that remembers a result also returns it; one that takes an item does not. */
  private static boolean keepsArgument(InPlaceChange change, Facts facts) {
    MethodDecl method = change.site().method();
    if (method.isPrivate()
        || !(method.returnType().equals(TypeNames.VOID) || facts.accessors().returnsThis(method))) {
      return false;
    }
    for (Value operand : change.site().op().operands()) {
      if (facts.origins().single(operand) instanceof Parameter) {
        return true;
      }
    }
    return false;
  }

  /** As in JAXB's classes: the getter hands out a collection that only callers ever fill. */
  private static boolean isLiveCollection(FieldDecl field, Facts facts) {
    LazyGetter getter = LazyFields.of(facts).getterOf(field);
    if (getter == null || !getter.method().isPublic()) {
      return false;
    }
    for (Op op : getter.method().ops()) {
      // A call may fill the collection, and a class that is not the JDK's may be a view.
      if (op instanceof Call || (op instanceof New created && !TypeNames.isJdk(created.type()))) {
        return false;
      }
    }
    return MutableTypes.of(facts).isCollection(field.type());
  }
}
