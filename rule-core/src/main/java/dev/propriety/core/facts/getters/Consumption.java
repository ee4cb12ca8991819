package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.reach.Guard;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges calls such as {@code poll}, {@code next} and {@code clear} in one getter and its helpers.
 */
final class Consumption {
  private final Facts facts;
  private final Helpers helpers;
  private final FieldUpdates updates;
  private final MethodDecl getter;

  Consumption(Facts facts, FieldUpdates updates, MethodDecl getter) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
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
              : helpers.ownField(holder);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** Whether the result or a later reader can tell that the call ran. */
  boolean isNoticeable(Call call, FieldDecl field, Body body, ResultInputs result) {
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
    if (emptiesText(call) && !isReturnedBefore(call, field, body)) {
      return false;
    }
    return !purges
        && (Guard.around(call, body).isEmpty() || isReturnedBefore(call, field, body))
        && !isRefilledOrMoved(call, field, body);
  }

  /** {@code setLength(0)} is how a string builder is cleared. */
  static boolean emptiesText(Call call) {
    return call.method().name().equals("setLength")
        && call.method().owner().startsWith("java.lang.")
        && call.arguments().get(0) instanceof Constant length
        && length.isNumber(0);
  }

  private boolean isReturnedBefore(Call removal, FieldDecl field, Body body) {
    for (Value returned : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(returned)) {
        if (origin instanceof Invocation read
            && body.dominators().dominates(read, removal)
            && updates.dependsOn(read, field, body)) {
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
          : storesInOtherField(op, field) && updates.dependsOn(op, field, body)) {
        return true;
      }
    }
    return false;
  }

  private boolean storesInOtherField(Op op, FieldDecl field) {
    FieldDecl target =
        op instanceof Call call && facts.api().has(call.method(), MethodTrait.MUTATES)
            ? helpers.ownField(call.receiver())
            : op instanceof FieldWrite ? helpers.ownField(op) : null;
    return target != null && target != field;
  }

  /** Whether the operation may put something into the field's object, or set its position. */
  boolean mayFill(Op op, FieldDecl field) {
    if (op instanceof Closure) {
      return true;
    }
    if (!(op instanceof Call call)) {
      return false;
    }
    if (fills(call, field)) {
      return true;
    }
    for (Value argument : call.arguments()) {
      if (call.users().isEmpty() && updates.reads(argument, field)) {
        return true;
      }
    }
    MethodDecl callee = helpers.calledBy(op, getter);
    for (MethodDecl helper : callee == null ? Set.<MethodDecl>of() : helpers.reachedFrom(callee)) {
      for (Op inner : Helpers.opsOf(helper)) {
        if (inner instanceof Call step && fills(step, field)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fills(Call call, FieldDecl field) {
    ApiMethod api = facts.api().of(call.method());
    return api.has(MethodTrait.MUTATES)
        && !api.has(MethodTrait.CONSUMES)
        && !emptiesText(call)
        && updates.reads(call.receiver(), field);
  }
}
