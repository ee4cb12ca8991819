package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Values whose class can be switched to reject changes, as by {@code type.freeze()}. */
public final class FrozenValues {
  private FrozenValues() {}

  /** Whether the field's class throws that switch on an object of the field's type. */
  public static boolean mayBeIn(FieldDecl field, Facts facts) {
    if (TypeNames.isJdk(field.type()) || TypeNames.isArray(field.type())) {
      return false;
    }
    for (Code code : facts.codes().in(field.owner())) {
      for (Op op : code.body().ops()) {
        MethodDecl callee =
            op instanceof Call call
                    && call.arguments().isEmpty()
                    && call.receiver() != null
                    && call.method().owner().equals(field.type())
                    && !isOtherField(call.receiver(), field, facts)
                ? facts.calls().targetOf(call)
                : null;
        if (callee != null && freezes(callee, facts)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOtherField(Value receiver, FieldDecl field, Facts facts) {
    return facts.origins().single(receiver) instanceof FieldRead read
        && !facts.origins().accesses(read, field);
  }

  /** It sets a flag on which the class throws. */
  private static boolean freezes(MethodDecl method, Facts facts) {
    for (FieldDecl flag : Effects.of(facts).summaryOf(method).assignedFields()) {
      for (Site<FieldAccess> access :
          flag.type().equals(TypeNames.BOOLEAN)
              ? facts.nestOf(flag.owner()).accessesOf(flag)
              : List.<Site<FieldAccess>>of()) {
        if (access.op() instanceof FieldRead
            && Effects.of(facts).rejectionOf(access.op(), access.code()).ofAnything().isYes()) {
          return true;
        }
      }
    }
    return false;
  }
}
