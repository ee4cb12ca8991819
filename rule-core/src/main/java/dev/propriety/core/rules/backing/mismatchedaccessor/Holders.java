package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/** Properties whose field holds an object that is filled, and not replaced. */
final class Holders {
  private Holders() {}

  /**
   * The own field whose object the call fills, if the same call would suit the expected field's
   * object.
   */
  static @Nullable FieldDecl filledInPlaceOf(
      FieldDecl expected, Call call, Code code, Facts facts) {
    if (TypeNames.isScalar(expected.type())) {
      return null;
    }
    for (int i = 0; i < call.operands().size(); i++) {
      Value operand = call.operands().get(i);
      Value holder = facts.origins().single(operand);
      FieldDecl field =
          facts.origins().isThis(Accessors.receiverOf(holder))
              ? facts.accessors().fieldReadBy(holder)
              : null;
      boolean isReceiver = operand == call.receiver();
      if (field != null
          && areRelated(field, expected, facts)
          && (!isReceiver || offers(expected, call, facts))
          && ((isReceiver
                  && call.users().isEmpty()
                  && SetterShapes.isNamedAsSetter(call.method().name()))
              || Mutations.of(facts).mutates(call, operand, code))) {
        return field;
      }
    }
    return null;
  }

  private static boolean offers(FieldDecl expected, Call call, Facts facts) {
    return facts.program().methodOn(expected.type(), call.method()) != null;
  }

  /** One type is the other's subtype, or they extend the same class. */
  private static boolean areRelated(FieldDecl one, FieldDecl other, Facts facts) {
    Program program = facts.program();
    for (String ancestor : program.ancestry(one.type())) {
      TypeDecl shared =
          ancestor.equals(TypeNames.OBJECT) || !program.isSubtype(other.type(), ancestor)
              ? null
              : program.type(ancestor);
      if (shared != null
          && (shared.kind() != TypeDetails.Kind.INTERFACE
              || !TypeNames.isJdk(ancestor)
              || ancestor.equals(one.type())
              || ancestor.equals(other.type()))) {
        return true;
      }
    }
    return false;
  }
}
