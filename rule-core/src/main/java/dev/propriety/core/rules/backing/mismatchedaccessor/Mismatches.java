package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether an accessor misses the field that it is named after. */
final class Mismatches {
  private final Facts facts;
  private final Siblings siblings;

  Mismatches(Facts facts) {
    this.facts = facts;
    this.siblings = new Siblings(facts);
  }

  /** How the method goes wrong; null if it does not, or is no accessor. */
  @Nullable Mismatch in(MethodDecl method) {
    boolean getter = facts.accessors().isGetter(method);
    FieldDecl expected =
        getter || facts.accessors().isSetter(method)
            ? facts.accessors().fieldNamedBy(method)
            : null;
    Body body = expected == null ? null : method.body();
    if (expected == null || body == null || (method.isStatic() && !expected.isStatic())) {
      return null;
    }
    return getter
        ? inGetter(method, body, expected)
        : new SetterMismatch(facts, siblings, method, body, expected).find();
  }

  private @Nullable Mismatch inGetter(MethodDecl getter, Body body, FieldDecl expected) {
    if (siblings.isUsedIn(getter, expected)) {
      return null;
    }
    Mismatch mismatch = returnedSibling(getter, body, expected);
    mismatch = mismatch != null ? mismatch : onlySiblingInResult(getter, body, expected);
    FieldDecl sibling = mismatch == null ? null : mismatch.sibling();
    if (sibling == null || siblings.standsInFor(sibling, expected, getter)) {
      return null;
    }
    for (Code helper : Effects.of(facts).summaryOf(getter).reached()) {
      if (siblings.isUsedIn(helper.method(), expected)) {
        return null;
      }
    }
    return mismatch;
  }

  private @Nullable Mismatch returnedSibling(MethodDecl getter, Body body, FieldDecl expected) {
    if (!siblings.fits(expected.type(), getter.returnType())) {
      return null;
    }
    for (Value result : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(result)) {
        FieldDecl field = fieldReadBy(origin);
        if (field != null
            && siblings.areSiblings(field, expected)
            && (siblings.fits(field.type(), expected.type())
                || siblings.fits(expected.type(), field.type()))) {
          return new Mismatch(Mismatch.Kind.RETURNS_SIBLING, expected, (Op) origin, field);
        }
      }
    }
    return null;
  }

  /** A copy, a view or a conversion of one sibling. Several make a property of their own. */
  private @Nullable Mismatch onlySiblingInResult(MethodDecl getter, Body body, FieldDecl expected) {
    Mismatch found = null;
    for (Value result : Paths.returnedValues(body)) {
      for (Value input : facts.origins().inputsOf(result, body)) {
        FieldDecl field = fieldReadBy(input);
        if (combinesState(input)) {
          return null;
        }
        if (field == null
            || !siblings.areSiblings(field, expected)
            || !field.type().equals(expected.type())) {
          continue;
        }
        if (found != null && found.sibling() != field) {
          return null;
        }
        Op first = found == null ? null : found.op();
        if (first == null || ((Op) input).order() < first.order()) {
          found = new Mismatch(Mismatch.Kind.RETURNS_SIBLING, expected, (Op) input, field);
        }
      }
    }
    FieldDecl sibling = found == null ? null : found.sibling();
    return sibling != null
            && (siblings.fits(expected.type(), getter.returnType())
                || siblings.hasAccessors(sibling))
        ? found
        : null;
  }

  /** An index, or arithmetic on two parts of the object, gives a value of its own. */
  private boolean combinesState(Value value) {
    if (value instanceof ArrayRead element) {
      return !(element.operands().get(1) instanceof Constant);
    }
    int parts = 0;
    for (Value operand : value instanceof Computation op ? op.operands() : List.<Value>of()) {
      parts += operand instanceof FieldRead || operand instanceof Call ? 1 : 0;
    }
    return parts > 1;
  }

  private @Nullable FieldDecl fieldReadBy(Value value) {
    if (value instanceof Call call) {
      return facts.origins().isThis(call.receiver()) && !call.isViaSuper()
          ? facts.accessors().fieldReadBy(call)
          : null;
    }
    return value instanceof FieldRead ? facts.origins().ownField(value) : null;
  }
}
