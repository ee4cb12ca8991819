package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.TypeNames;

/** On which sides a setter limits a number, judged by what it compares its argument with. */
final class Limits {

  private int floors;
  private int ceilings;

  Limits(Code setter, Facts facts) {
    ValueWalk walk = new ValueWalk(facts.calls(), setter, setter.body().parameters().get(0));
    for (ValueWalk.Carrier carrier : walk) {
      for (Op user : carrier.derived().users()) {
        if (user instanceof Branch test && !test.testsEquality()) {
          boolean left = carrier.derived().contains(test.left());
          boolean tooSmall =
              !new Endings(carrier.body()).canReturnFrom(test.targetWhen(left ? -1 : 1));
          note(left ? test.right() : test.left(), tooSmall);
        } else if (user instanceof Call call && isLimitingHelper(call, facts)) {
          for (Value other : call.arguments()) {
            if (!carrier.derived().contains(other) && !TypeNames.STRING.equals(other.type())) {
              note(other, false);
              // As with checkIndex, which implies 0.
              floors += facts.api().has(call.method(), MethodTrait.CHECKS) ? 1 : 0;
            }
          }
        } else if (user instanceof Call call && call.receiver() == null
            || facts.calls().isHelperCall(user, carrier.path().method())) {
          walk.enter(carrier, (Call) user);
        }
      }
    }
  }

  boolean hasFloor() {
    return floors > 0 || ceilings > 1;
  }

  boolean hasCeiling() {
    return ceilings > 0;
  }

  private static boolean isLimitingHelper(Call call, Facts facts) {
    return facts.api().has(call.method(), MethodTrait.NORMALISES)
        || (facts.api().has(call.method(), MethodTrait.CHECKS)
            && !call.method().parameterTypes().contains(TypeNames.BOOLEAN)
            && !call.method().parameterTypes().contains(TypeNames.OBJECT));
  }

  /** Nobody caps a number at zero, nor a whole number at one. */
  private void note(Value limit, boolean knownFloor) {
    boolean floor =
        knownFloor
            || (limit instanceof Constant constant
                && constant.value() instanceof Number number
                && (number.doubleValue() <= 0 || number.equals(1) || number.equals(1L)));
    floors += floor ? 1 : 0;
    ceilings += floor ? 0 : 1;
  }
}
