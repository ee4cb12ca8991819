package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lambdas and method references that a method does not only create but has run. */
final class RunFunctions {
  private static final int MAX_PIPELINE = 32;

  private RunFunctions() {}

  /** The function that the call runs before the calling method returns, if any. */
  static @Nullable Closure runBy(Invocation call, Facts facts) {
    return call.arguments().size() == 1
            && call.arguments().get(0) instanceof Closure function
            && facts.api().has(call.method(), MethodTrait.RUNS_FUNCTION)
            && reachesTerminalOperation(call)
        ? function
        : null;
  }

  /** A stream that is handed on has done nothing yet. */
  private static boolean reachesTerminalOperation(Invocation call) {
    Invocation step = call;
    for (int i = 0;
        i < MAX_PIPELINE && step.method().returnType().startsWith("java.util.stream.");
        i++) {
      if (step.users().size() != 1
          || !(step.users().get(0) instanceof Call next)
          || next.receiver() != step) {
        return false;
      }
      step = next;
    }
    return !step.method().name().equals("iterator");
  }

  /** A lambda's body, or the one call that a method reference stands for. */
  static Body bodyOf(Closure function) {
    MethodRef target = function.target();
    if (target == null) {
      return Objects.requireNonNull(function.body());
    }
    BodyBuilder builder = new BodyBuilder(target.parameterTypes());
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < target.parameterTypes().size(); i++) {
      arguments.add(builder.parameter(i));
    }
    Position position = function.position();
    builder.add(new Call(position, target, new Unknown(), arguments, false));
    builder.add(new Return(position, null));
    return builder.build(position);
  }
}
