package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges calls such as {@code poll}, {@code next} and {@code clear} in one getter and its helpers.
 */
final class Consumption {
  private final Facts facts;
  private final FieldUpdates updates;
  private final Code getter;

  Consumption(Facts facts, FieldUpdates updates, Code getter) {
    this.facts = facts;
    this.updates = updates;
    this.getter = getter;
  }

  /** The own field that the call acts on. An iterator passes on removals, but not its position. */
  @Nullable FieldDecl stateBehind(Call call) {
    Value receiver = call.receiver();
    for (Value origin : receiver == null ? List.<Value>of() : facts.origins().of(receiver)) {
      Value holder = origin;
      if (origin instanceof Call view
          && facts.api().has(call.method(), MethodTrait.RESIZES)
          && facts.api().has(view.method(), MethodTrait.VIEW)) {
        holder = view.receiver();
      }
      FieldDecl field =
          holder instanceof Call getter && facts.origins().isThis(getter.receiver())
              ? facts.accessors().fieldReadBy(getter)
              : facts.origins().ownField(holder);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** Whether the result or a later reader can tell that the call ran. */
  boolean isNoticeable(Call call, FieldDecl field, Body body, ResultInputs result) {
    if (isTakenBack(call, field, body) || settles(call)) {
      return false;
    }
    if (result.contains(call)) {
      return true;
    }
    if (!facts.api().has(call.method(), MethodTrait.RESIZES) && !emptiesText(call)) {
      return result.contains(field) && !updates.catchesUp(call, field, body);
    }
    // What is removed on a condition is stale; what is moved to another field is not lost.
    boolean purges =
        Paths.canFollow(call, call)
            || (!call.arguments().isEmpty() && call.arguments().get(0) instanceof Closure);
    boolean alwaysRemoves = !emptiesText(call) && PathCondition.of(call, body).isGuarded().isNo();
    return !purges
        && (alwaysRemoves || isReturnedBefore(call, field, body))
        && !isRefilledOrMoved(call, field, body);
  }

  boolean consumes(Call call) {
    return facts.api().has(call.method(), MethodTrait.CONSUMES) || emptiesText(call);
  }

  /** {@code setLength(0)} is how a string builder is cleared. */
  private boolean emptiesText(Call call) {
    return facts.api().has(call.method(), MethodTrait.SETS_LENGTH)
        && call.arguments().get(0) instanceof Constant length
        && length.isNumber(0);
  }

  private boolean isReturnedBefore(Call removal, FieldDecl field, Body body) {
    for (Value returned : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(returned)) {
        if (origin instanceof Invocation read
            && body.dominators().dominates(read, removal)
            && facts.origins().dependsOn(read, field, body).isPossible()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isRefilledOrMoved(Call removal, FieldDecl field, Body body) {
    for (Op op : body.ops()) {
      if (op.order() > removal.order()
          ? mayFill(op, field)
          : storesInOtherField(op, field)
              && facts.origins().dependsOn(op, field, body).isPossible()) {
        return true;
      }
    }
    return false;
  }

  private boolean storesInOtherField(Op op, FieldDecl field) {
    FieldEffect effect = Effects.of(facts).directlyBy(op, getter);
    return effect != null
        && effect.own()
        && effect.kind() != FieldEffect.Kind.READS
        && effect.field() != field;
  }

  /** Whether the operation may put something into the field's object, or set its position. */
  boolean mayFill(Op op, FieldDecl field) {
    if (op instanceof Closure) {
      return true;
    }
    if (!(op instanceof Call call)) {
      return false;
    }
    for (Value argument : call.arguments()) {
      if (call.users().isEmpty() && facts.origins().reads(argument, field)) {
        return true;
      }
    }
    EffectSummary summary = Effects.of(facts).summaryOf(op, getter);
    for (FieldEffect effect : summary.on(field)) {
      if (effect.op() instanceof Call step && !consumes(step)) {
        return true;
      }
    }
    return summary.notFound().isPossible();
  }

  /** A look ahead between {@code mark} and {@code reset}. */
  private boolean isTakenBack(Call read, FieldDecl field, Body body) {
    for (Op op : body.ops()) {
      if (op instanceof Call back
          && facts.api().has(back.method(), MethodTrait.STEPS_BACK)
          && stateBehind(back) == field
          && Paths.canFollow(read, back)) {
        return true;
      }
    }
    return false;
  }

  /** An atomic update whose function keeps the old value or makes one afresh, as a memo does. */
  private boolean settles(Call update) {
    Body function =
        update.arguments().size() == 1
                && update.arguments().get(0) instanceof Closure lambda
                && !facts.api().has(update.method(), MethodTrait.RESIZES)
            ? lambda.body()
            : null;
    if (function == null || function.parameters().size() != 1) {
      return false;
    }
    Value old = function.parameters().get(0);
    boolean keeps = false;
    for (Value returned : Paths.returnedValues(function)) {
      for (Value origin : facts.origins().of(returned)) {
        keeps |= origin == old;
        if (origin != old && facts.origins().inputsOf(origin, function).include(old).isPossible()) {
          return false;
        }
      }
    }
    return keeps;
  }
}
