package dev.propriety.core.facts.duties;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.model.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether code tells others of a change: calls listeners, fires an event, repaints. */
public final class Notifications {
  private static final int MAX_DEPTH = 5;
  private static final String[] LISTENER_SUFFIXES = {
    "Listener", "Observer", "Callback", "Watcher", "Subscriber"
  };

  private final Facts facts;
  private final Map<MethodDecl, Boolean[]> byDepth = new HashMap<>();

  private Notifications(Facts facts) {
    this.facts = facts;
  }

  public static Notifications of(Facts facts) {
    Notifications known = facts.recall(Notifications.class);
    return known != null ? known : facts.remember(new Notifications(facts));
  }

  /** Whether the method can notify, itself, in a lambda or through helpers. */
  public boolean notifies(MethodDecl method) {
    return notifies(method, MAX_DEPTH);
  }

  /** Whether the operation can notify. A lambda counts, as in {@code listeners.forEach(...)}. */
  public boolean notifies(Op op) {
    return notifies(op, MAX_DEPTH);
  }

  private boolean notifies(MethodDecl method, int depth) {
    Boolean[] known = byDepth.get(method);
    if (known == null) {
      known = new Boolean[MAX_DEPTH + 1];
      byDepth.put(method, known);
    }
    if (known[depth] == null) {
      known[depth] = anyNotifies(Helpers.opsOf(method), depth);
    }
    return known[depth];
  }

  private boolean anyNotifies(List<Op> ops, int depth) {
    for (Op op : ops) {
      if (notifies(op, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean notifies(Op op, int depth) {
    if (op instanceof Closure closure) {
      return notifiesLater(closure, depth);
    }
    if (!(op instanceof Call call) || call.method().isConstructor()) {
      return false;
    }
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.NOTIFIES)
        || api.has(MethodTrait.LOGS)
        || api.denies(MethodTrait.NOTIFIES)) {
      return api.has(MethodTrait.NOTIFIES);
    }
    Value receiver = call.receiver();
    if (receiver == null || facts.origins().isThis(receiver)) {
      return (receiver != null || call.type().equals(TypeNames.VOID))
          && calleeNotifies(call.method(), depth);
    }
    return call.type().equals(TypeNames.VOID)
        && (callsListener(call.method(), receiver)
            || (isHeld(receiver) && calleeNotifies(call.method(), depth)));
  }

  private boolean notifiesLater(Closure closure, int depth) {
    Body body = closure.body();
    MethodRef target = closure.target();
    if (isPassedToForEach(closure)
        && isVoidCallback(target != null ? target : callOnParameter(body))) {
      return true;
    }
    if (target != null) {
      return facts.api().has(target, MethodTrait.NOTIFIES)
          || (!closure.operands().isEmpty()
              && facts.origins().isThis(closure.operands().get(0))
              && calleeNotifies(target, depth));
    }
    return body != null && anyNotifies(body.ops(), depth);
  }

  private boolean isPassedToForEach(Closure closure) {
    for (Op use : closure.users()) {
      if (use instanceof Call call
          && call.method().name().equals("forEach")
          && isHeld(call.receiver())) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable MethodRef callOnParameter(@Nullable Body lambda) {
    for (Op op : lambda == null ? List.<Op>of() : lambda.ops()) {
      if (op instanceof Call call && call.receiver() instanceof Parameter) {
        return call.method();
      }
    }
    return null;
  }

  private boolean calleeNotifies(MethodRef ref, int depth) {
    MethodDecl callee =
        depth == 0 || TypeNames.isJdk(ref.owner()) ? null : facts.program().method(ref);
    return callee != null && !TypeNames.isJdk(callee.owner().name()) && notifies(callee, depth - 1);
  }

  private boolean callsListener(MethodRef method, Value receiver) {
    return isHeld(receiver) && isVoidCallback(method);
  }

  /** An abstract method of a type that exists to be called back. */
  private boolean isVoidCallback(@Nullable MethodRef ref) {
    MethodDecl method =
        ref != null && ref.returnType().equals(TypeNames.VOID) ? facts.program().method(ref) : null;
    if (ref == null
        || method == null
        || facts.program().isSubtype(ref.owner(), "java.lang.AutoCloseable")) {
      return false;
    }
    TypeDecl type = method.owner();
    if (type.kind() != TypeDetails.Kind.INTERFACE && !method.has(Modifier.ABSTRACT)) {
      return false;
    }
    if (facts.api().has(type.name(), TypeTrait.LISTENER_TYPE)) {
      return true;
    }
    for (String suffix : LISTENER_SUFFIXES) {
      if (type.name().endsWith(suffix)) {
        return true;
      }
    }
    return hasOneAbstractMethod(type) && !facts.api().has(type.name(), TypeTrait.MUTABLE_TYPE);
  }

  private static boolean hasOneAbstractMethod(TypeDecl type) {
    int count = 0;
    for (MethodDecl method : type.methods()) {
      count += method.has(Modifier.ABSTRACT) ? 1 : 0;
    }
    return count == 1 && type.interfaces().isEmpty();
  }

  /** Whether the object keeps the value: in a field, or as an element of what a field holds. */
  private boolean isHeld(@Nullable Value value) {
    Value holder = value;
    for (int steps = 0; holder != null && steps < 8; steps++) {
      holder = facts.origins().of(holder).get(0);
      if (holder instanceof FieldRead read && facts.origins().isOwn(read)) {
        return true;
      }
      if (holder instanceof Call call && facts.origins().isThis(call.receiver())) {
        return true;
      }
      holder = holder instanceof Op op && !op.operands().isEmpty() ? op.operands().get(0) : null;
    }
    return false;
  }
}
