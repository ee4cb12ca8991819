package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lambdas and method references that a method does not only create but has run. */
public final class RunFunctions {
  private static final int MAX_PIPELINE = 32;

  private RunFunctions() {}

  /** The function that the call runs before the calling method returns, if any. */
  public static @Nullable Closure runBy(Invocation call, Facts facts) {
    return call.arguments().size() == 1
            && call.arguments().get(0) instanceof Closure function
            && facts.api().has(call.method(), MethodTrait.RUNS_FUNCTION)
            && reachesTerminalOperation(call, facts)
        ? function
        : null;
  }

  /** A stream that is handed on has done nothing yet. */
  private static boolean reachesTerminalOperation(Invocation call, Facts facts) {
    Invocation step = call;
    for (int i = 0;
        i < MAX_PIPELINE
            && facts.api().isJdkType(step.method().returnType(), TypeTrait.PIPELINE_TYPE);
        i++) {
      if (step.users().size() != 1
          || !(step.users().get(0) instanceof Call next)
          || next.receiver() != step) {
        return false;
      }
      step = next;
    }
    return !facts.api().isJdkType(step.method().returnType(), TypeTrait.ITERATOR_TYPE);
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
