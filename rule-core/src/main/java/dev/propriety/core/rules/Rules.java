package dev.propriety.core.rules;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.rules.backing.lazygetterbypassed.LazyGetterBypassed;
import dev.propriety.core.rules.backing.mismatchedaccessor.MismatchedAccessor;
import dev.propriety.core.rules.backing.recursiveaccessor.RecursiveAccessor;
import dev.propriety.core.rules.backing.setterbypassed.SetterBypassed;
import dev.propriety.core.rules.copies.copyinloop.CopyInLoop;
import dev.propriety.core.rules.copies.incompletecopy.IncompleteCopy;
import dev.propriety.core.rules.copies.lostmutation.LostMutation;
import dev.propriety.core.rules.copies.readonlymutation.ReadOnlyMutation;
import dev.propriety.core.rules.copies.shallowcopy.ShallowCopy;
import dev.propriety.core.rules.fields.MutableValueType;
import dev.propriety.core.rules.fields.PublicMutableField;
import dev.propriety.core.rules.fields.getterleaksstate.GetterLeaksState;
import dev.propriety.core.rules.fields.publicmutablecontents.PublicMutableContents;
import dev.propriety.core.rules.getters.SlowGetter;
import dev.propriety.core.rules.getters.impuregetter.ImpureGetter;
import dev.propriety.core.rules.getters.throwinggetter.ThrowingGetter;
import dev.propriety.core.rules.getters.unboxinggetter.UnboxingGetter;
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
        new UnboxingGetter(),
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
