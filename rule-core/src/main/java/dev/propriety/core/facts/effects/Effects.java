package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What running a method or one operation does. */
public final class Effects {
  final Facts facts;
  private final Checks checks;
  final Notifications notifications;
  private final Map<Object, EffectSummary> summaries = new HashMap<>();
  private final Map<Body, List<FieldEffect>> direct = new HashMap<>();
  private final EffectSummary nothing = new EffectSummary(this, List.of(), true);
  private final EffectSummary unknown = new EffectSummary(this, List.of(), false);

  private Effects(Facts facts) {
    this.facts = facts;
    this.checks = new Checks(facts);
    this.notifications = new Notifications(facts);
  }

  public static Effects of(Facts facts) {
    Effects known = facts.recall(Effects.class);
    return known != null ? known : facts.remember(new Effects(facts));
  }

  public EffectSummary summaryOf(MethodDecl method) {
    return summaryOf(method, method.owner().name());
  }

  /** What the operation does itself or, if it calls a helper, what that helper does. */
  public EffectSummary summaryOf(Op op, Code code) {
    if (!facts.calls().isHelperCall(op, code.method())) {
      FieldEffect effect = directlyBy(op, code);
      return effect == null ? nothing : new EffectSummary(this, effect);
    }
    Call call = (Call) op;
    MethodDecl helper = facts.calls().targetOf(call);
    if (helper == null || helper.has(Modifier.ABSTRACT)) {
      return unknown;
    }
    if (TypeNames.isJdk(helper.owner().name())) {
      return nothing;
    }
    return summaryOf(
        helper, call.receiver() instanceof This self ? self.type() : helper.owner().name());
  }

  /** An inherited method may call back into the subclass, so the object's class is in the key. */
  private EffectSummary summaryOf(MethodDecl method, String receiverClass) {
    Object key =
        receiverClass.equals(method.owner().name()) ? method : List.of(method, receiverClass);
    EffectSummary summary = summaries.get(key);
    if (summary == null) {
      summary = summarise(method, receiverClass);
      summaries.put(key, summary);
    }
    return summary;
  }

  private EffectSummary summarise(MethodDecl method, String receiverClass) {
    Code code = Code.of(method);
    if (code == null) {
      return method.has(Declaration.IMPLICIT) ? nothing : unknown;
    }
    List<Code> reached = new ArrayList<>(1);
    CalleeWalk walk = new CalleeWalk(facts.calls(), CallPath.from(code, receiverClass));
    for (CallPath path : walk) {
      reached.add(path.code());
      for (Op op : path.body().ops()) {
        if (facts.calls().isHelperCall(op, path.method())) {
          walk.enter(path, (Call) op, CalleeWalk.Once.PER_METHOD);
        }
      }
    }
    return new EffectSummary(this, reached, walk.isComplete());
  }

  /** What the code, with the helpers that it passes the value to, rejects in that value. */
  public Rejection rejectionOf(Value value, Code code) {
    return checks.of(value, code);
  }

  /** The tests behind {@link #rejectionOf}. */
  public List<Rejection.Test> testsRejecting(Value value, Code code) {
    return rejectionOf(value, code).tests();
  }

  /**
   * Whether the operation is seen to call listeners, fire an event or repaint. This is the evidence
   * to accuse with: {@link #notifies} also takes a callback deep in a collaborator for a
   * notification.
   */
  public boolean announces(Op op, Code code) {
    return notifications.areAnnouncedBy(op, code);
  }

  /** Whether the operation tells others of a change. A lambda counts, as in {@code forEach}. */
  public Answer notifies(Op op, Code code) {
    return notifications.by(op, code);
  }

  /** What the operation itself does with a field, of any object; null if nothing. */
  public @Nullable FieldEffect directlyBy(Op op, Code code) {
    Value holder = op instanceof FieldAccess ? op : changedBy(op);
    FieldDecl field = holder == null ? null : fieldBehind(holder, code);
    if (holder == null || field == null) {
      return null;
    }
    FieldEffect.Kind kind =
        op instanceof FieldWrite
            ? FieldEffect.Kind.ASSIGNS
            : op instanceof FieldRead ? FieldEffect.Kind.READS : FieldEffect.Kind.CHANGES;
    Value object = Accessors.receiverOf(holder);
    return new FieldEffect(
        kind, field, new Site<>(code, op), object == null || facts.origins().isThis(object));
  }

  List<FieldEffect> directlyIn(Code code) {
    List<FieldEffect> effects = direct.get(code.body());
    if (effects == null) {
      effects = new ArrayList<>();
      for (Op op : code.body().ops()) {
        FieldEffect effect = directlyBy(op, code);
        if (effect != null) {
          effects.add(effect);
        }
      }
      direct.put(code.body(), effects);
    }
    return effects;
  }

  private @Nullable Value changedBy(Op op) {
    Value changed = op instanceof ArrayWrite write ? write.array() : null;
    if (op instanceof Call call) {
      ApiMethod api = facts.api().of(call.method());
      if (api.has(MethodTrait.MUTATES_ARGUMENT)) {
        changed = call.arguments().get(api.mutatedArgument());
      } else if (api.has(MethodTrait.MUTATES) || putsIn(call)) {
        changed = call.receiver();
      }
    }
    return changed == null ? null : facts.origins().single(changed);
  }

  /** Whether the call stores an argument in its receiver. Cache libraries are many, and all put. */
  public boolean putsIn(Call call) {
    ApiMethod api = facts.api().of(call.method());
    return !call.arguments().isEmpty()
        && (Convention.PUT.matches(call.method().name())
            || (api.has(MethodTrait.MUTATES) && !api.has(MethodTrait.CONSUMES)));
  }

  private @Nullable FieldDecl fieldBehind(Value holder, Code code) {
    String owner =
        holder instanceof FieldAccess access
            ? access.field().owner()
            : holder instanceof Call call ? call.method().owner() : null;
    // Spares reading the classes of the JDK's constants and getters.
    boolean foreign =
        owner == null || (TypeNames.isJdk(owner) && !TypeNames.isJdk(code.method().owner().name()));
    if (foreign) {
      return null;
    }
    return holder instanceof FieldAccess access
        ? facts.program().field(access.field())
        : facts.accessors().fieldReadBy(holder);
  }
}
