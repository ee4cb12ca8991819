package dev.propriety.core.rules;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.rules.backing.LazyGetterBypassed;
import dev.propriety.core.rules.backing.MismatchedAccessor;
import dev.propriety.core.rules.backing.RecursiveAccessor;
import dev.propriety.core.rules.backing.SetterBypassed;
import dev.propriety.core.rules.copies.CopyInLoop;
import dev.propriety.core.rules.copies.IncompleteCopy;
import dev.propriety.core.rules.copies.LostMutation;
import dev.propriety.core.rules.copies.ReadOnlyMutation;
import dev.propriety.core.rules.copies.ShallowCopy;
import dev.propriety.core.rules.fields.GetterLeaksState;
import dev.propriety.core.rules.fields.MutableValueType;
import dev.propriety.core.rules.fields.PublicMutableContents;
import dev.propriety.core.rules.fields.PublicMutableField;
import dev.propriety.core.rules.getters.ImpureGetter;
import dev.propriety.core.rules.getters.SlowGetter;
import dev.propriety.core.rules.getters.ThrowingGetter;
import java.util.List;

/** Every rule, in the order of the docs. */
public final class Rules {
  private Rules() {}

  public static List<Rule> all() {
    return List.of(
        new PublicMutableField(),
        new PublicMutableContents(),
        new GetterLeaksState(),
        new MutableValueType(),
        new SetterBypassed(),
        new LazyGetterBypassed(),
        new BackingFieldAccess(),
        new MismatchedAccessor(),
        new RecursiveAccessor(),
        new SlowGetter(),
        new ThrowingGetter(),
        new ImpureGetter(),
        new LostMutation(),
        new ReadOnlyMutation(),
        new ShallowCopy(),
        new IncompleteCopy(),
        new CopyInLoop());
  }

  public static Rule named(String name) {
    for (Rule rule : all()) {
      if (rule.name().equals(name)) {
        return rule;
      }
    }
    throw new IllegalArgumentException("Propriety has no rule named '" + name + "'");
  }
}
