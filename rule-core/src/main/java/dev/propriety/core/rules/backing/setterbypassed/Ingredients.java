package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a stored value is made of, as far as a caller who chooses the parts chooses the value. */
final class Ingredients {

  private static final int MAX_PARTS = 64;

  private final Set<Value> parts = new LinkedHashSet<>();
  private final List<Value> arguments = new ArrayList<>(1);
  private final Facts facts;
  private boolean includeOldValue;

  /** With {@code asItIs}, only the very object counts, as for null and for a missing copy. */
  Ingredients(Witness.Step step, SetterDuties duties, boolean asItIs, Facts facts) {
    this.facts = facts;
    List<Value> values = step.values();
    boolean limited = duties.demands().hasFloor() || duties.demands().hasCeiling();
    Deque<Value> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty() && parts.size() < MAX_PARTS) {
      Value next = pending.remove();
      if (next instanceof Constant || !parts.add(next)) {
        continue;
      }
      if (next instanceof Parameter
          || next instanceof Captured
          || (!asItIs && isCapturedArgument(next, step.code()))) {
        arguments.add(next);
      } else if (next instanceof Merge || facts.origins().single(next) != next) {
        pending.addAll(facts.origins().of(next));
      } else if (!asItIs && isArithmetic(next, limited)) {
        pending.addAll(((Op) next).operands());
      } else if (facts.accessors().fieldReadBy(next) == duties.field()) {
        includeOldValue = true;
      } else if (!asItIs) {
        addHolderOf(next, values.contains(next));
      }
    }
  }

  /** The value, the operands of its arithmetic, and so on down. */
  Set<Value> parts() {
    return parts;
  }

  /** The parameters and captured variables through which a caller decides the value. */
  List<Value> arguments() {
    return arguments;
  }

  boolean includeOldValue() {
    return includeOldValue;
  }

  /** An inner class's captured variables are opaque, so the method around it must test nothing. */
  private boolean isCapturedArgument(Value value, Code code) {
    MethodRef around =
        value instanceof Unknown ? code.method().owner().details().enclosingMethod() : null;
    MethodDecl method = around == null ? null : facts.program().method(around);
    Body body = method == null || method.isPrivate() ? null : method.body();
    return method != null
        && body != null
        && !body.parameters().isEmpty()
        && PathCondition.of(body.ops().get(body.ops().size() - 1), body).earlierTests().isEmpty()
        && Effects.of(facts).summaryOf(method).rejection().ofValues().isNo();
  }

  /** A mask such as {@code x & 0xff} confines the value, whatever the caller passes. */
  private boolean isArithmetic(Value value, boolean limited) {
    if (value instanceof Computation op) {
      return switch (op.operator()) {
        case ADD, SUBTRACT -> true;
        case OTHER -> limited && !isMask(op.operands().get(op.operands().size() - 1));
        default -> false;
      };
    }
    // As in BigDecimal.subtract or Math.round.
    return value instanceof Call call
        && isNumber(call.type())
        && TypeNames.isJdk(call.method().owner())
        && takesOnlyNumbers(call)
        && !facts.api().has(call.method(), MethodTrait.NORMALISES);
  }

  private boolean takesOnlyNumbers(Call call) {
    return call.receiver() == null
        ? !call.arguments().isEmpty()
            && (isNumber(call.method().owner()) || isNumber(call.method().parameterTypes().get(0)))
        : isNumber(call.method().owner());
  }

  private boolean isNumber(String type) {
    return TypeNames.isPrimitive(type) || facts.program().isSubtype(type, TypeNames.NUMBER);
  }

  private static boolean isMask(Value value) {
    long bits =
        value instanceof Constant constant && constant.value() instanceof Number number
            ? number.longValue()
            : 0;
    return bits >= 7 && (bits & (bits + 1)) == 0;
  }

  /**
   * An element of an argument is the caller's choice too. So is its property, but one that is
   * merely copied may have been checked where it comes from.
   */
  private void addHolderOf(Value part, boolean copied) {
    Value holder = part;
    for (int steps = 0; steps < 3 && holder instanceof Op op; steps++) {
      boolean element =
          op instanceof ArrayRead
              || (op instanceof Call call
                  && call.receiver() != null
                  && (op != part || call.type().equals(TypeNames.OBJECT))
                  && (facts.api().isJdkType(call.method().owner(), TypeTrait.CONTAINER_TYPE)
                      || facts.api().isJdkType(call.method().owner(), TypeTrait.ITERATOR_TYPE)));
      if (op.operands().isEmpty() || !(element || isFreeProperty(op, copied))) {
        return;
      }
      holder = facts.origins().single(op.operands().get(0));
    }
    if (holder != part && (holder instanceof Parameter || holder instanceof Captured)) {
      arguments.add(holder);
    }
  }

  private boolean isFreeProperty(Op read, boolean copied) {
    MethodDecl getter = read instanceof Call call ? facts.program().method(call.method()) : null;
    boolean component = getter != null && getter.has(Declaration.IMPLICIT);
    FieldDecl field =
        getter != null && component
            ? getter.owner().field(getter.name())
            : facts.accessors().fieldReadBy(read);
    if (field == null || !copied) {
      return field != null;
    }
    boolean free = field.owner().kind() == TypeDetails.Kind.RECORD;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      Value stored = facts.origins().single(write.op().value());
      if (stored instanceof Parameter) {
        if (Effects.of(facts).rejectionOf(stored, write.code()).ofAnything().isPossible()) {
          return false;
        }
        free |=
            field.isFinal()
                || (facts.accessors().isSetter(write.method())
                    && (write.method().isPublic() || !field.owner().isPublic()));
      }
    }
    return free;
  }
}
