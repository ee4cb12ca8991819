package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a method does, itself and through its helpers, without the lambdas that it creates. Each
 * part is worked out when it is first asked for.
 *
 * <p>An answer is unknown if a helper cannot be read, or if the field is reached only through
 * another reference, which may be the same object. The lists hold what is known.
 */
public final class EffectSummary {
  private final Effects effects;
  private final List<Code> reached;
  private final boolean complete;
  private @Nullable Map<FieldDecl, List<FieldEffect>> byField;
  private @Nullable Set<FieldDecl> assigned;
  private @Nullable Set<FieldDecl> alwaysAssigned;

  EffectSummary(Effects effects, List<Code> reached, boolean complete) {
    this.effects = effects;
    this.reached = reached;
    this.complete = complete;
  }

  EffectSummary(Effects effects, FieldEffect only) {
    this(effects, List.of(), true);
    byField = Map.of(only.field(), List.of(only));
    alwaysAssigned =
        only.own() && only.kind() == FieldEffect.Kind.ASSIGNS ? byField.keySet() : Set.of();
    assigned = alwaysAssigned;
  }

  /** The method's own code and that of its helpers, nearest first. */
  public List<Code> reached() {
    return reached;
  }

  /** The answer if what is looked for is in none of the lists. */
  public Answer notFound() {
    return Answer.notFound(complete);
  }

  /** Whether the method is that one, or calls it as a helper. */
  public Answer runs(MethodDecl method) {
    for (Code code : reached) {
      if (code.method() == method) {
        return Answer.YES;
      }
    }
    return notFound();
  }

  public Answer reads(FieldDecl field) {
    return does(FieldEffect.Kind.READS, field);
  }

  public Answer assigns(FieldDecl field) {
    return does(FieldEffect.Kind.ASSIGNS, field);
  }

  /** Whether it assigns the field, or changes its value in place. */
  public Answer modifies(FieldDecl field) {
    return assigns(field).or(does(FieldEffect.Kind.CHANGES, field));
  }

  private Answer does(FieldEffect.Kind kind, FieldDecl field) {
    Answer answer = notFound();
    for (FieldEffect effect : on(field)) {
      if (effect.kind() == kind) {
        answer = answer.or(effect.own() ? Answer.YES : Answer.UNKNOWN);
      }
    }
    return answer;
  }

  /** The fields that it does anything with, on any object. */
  public Set<FieldDecl> fields() {
    return byField().keySet();
  }

  /** All that it does with the field, on any object. */
  public List<FieldEffect> on(FieldDecl field) {
    return byField().getOrDefault(field, List.of());
  }

  /** Its writes of the field on its own object. */
  public List<Site<FieldWrite>> writesOf(FieldDecl field) {
    List<Site<FieldWrite>> writes = new ArrayList<>(1);
    for (FieldEffect effect : on(field)) {
      if (effect.own() && effect.op() instanceof FieldWrite write) {
        writes.add(new Site<>(effect.site().code(), write));
      }
    }
    return writes;
  }

  /** The own fields that it is known to assign on some path. */
  public Set<FieldDecl> assignedFields() {
    if (assigned == null) {
      assigned = new LinkedHashSet<>();
      for (FieldDecl field : fields()) {
        if (assigns(field).isYes()) {
          assigned.add(field);
        }
      }
    }
    return assigned;
  }

  /** The own fields that its own body assigns on every way to a return. */
  public Set<FieldDecl> alwaysAssignedFields() {
    if (alwaysAssigned == null) {
      alwaysAssigned = new LinkedHashSet<>();
      Endings endings = reached.isEmpty() ? null : new Endings(reached.get(0).body());
      for (Op op : endings == null ? List.<Op>of() : reached.get(0).body().ops()) {
        FieldDecl field = op instanceof FieldWrite ? effects.facts.origins().ownField(op) : null;
        if (field != null && endings != null && endings.isPassedByEveryReturn(op.block())) {
          alwaysAssigned.add(field);
        }
      }
    }
    return alwaysAssigned;
  }

  /** Whether it calls listeners, fires an event or repaints, also in a lambda. */
  public Answer notifies() {
    return reached.isEmpty() ? notFound() : effects.notifications.in(reached.get(0));
  }

  /** The most that it throws at in any of its arguments. */
  public Rejection rejection() {
    if (reached.isEmpty()) {
      return new Rejection(List.of(), complete);
    }
    List<Rejection.Test> tests = new ArrayList<>();
    boolean seenAll = true;
    for (Value parameter : reached.get(0).body().parameters()) {
      Rejection rejection = effects.rejectionOf(parameter, reached.get(0));
      tests.addAll(rejection.tests());
      seenAll &= rejection.complete();
    }
    return new Rejection(tests, seenAll);
  }

  private Map<FieldDecl, List<FieldEffect>> byField() {
    if (byField == null) {
      byField = new LinkedHashMap<>();
      for (Code code : reached) {
        for (FieldEffect effect : effects.directlyIn(code)) {
          MultiMaps.add(byField, effect.field(), effect);
        }
      }
    }
    return byField;
  }
}
