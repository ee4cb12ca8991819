package dev.propriety.core.classfile;

import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the calls that a compiler makes of {@code a + b} back into one computation: a chain of
 * appends before Java 9, a {@code String.valueOf} for each object since. What a call was for shows
 * only when its result is used, so it is added first and retracted then.
 */
final class Concatenations {
  private static final String BUILDER = "java.lang.StringBuilder";

  private final StackFrame frame;

  /** For stack entries that nothing else holds, the calls that have led to them. */
  private final Map<Operand, List<Invocation>> chains = new HashMap<>();

  private final Map<Operand, Call> conversions = new HashMap<>();

  Concatenations(StackFrame frame) {
    this.frame = frame;
  }

  void allocated(New created, Operand result) {
    List<String> parameters = created.method().parameterTypes();
    if (created.type().equals(BUILDER)
        && (parameters.isEmpty() || parameters.get(0).equals(TypeNames.STRING))) {
      List<Invocation> chain = new ArrayList<>();
      chain.add(created);
      chains.put(result, chain);
    }
  }

  /** The value now has a second user, so its calls must stay. */
  void copied(Operand operand) {
    chains.remove(operand);
    conversions.remove(operand);
  }

  /** Adds the call, or the concatenation that it completes, and returns the result. */
  Operand add(Call call, Operand[] operands) {
    MethodRef method = call.method();
    List<Invocation> chain =
        chains.isEmpty() || call.receiver() == null ? null : chains.remove(operands[0]);
    if (chain != null && chain.size() > 1 && method.name().equals("toString")) {
      return new Operand(frame.builder.add(fold(chain)), operands[0].start);
    }
    Operand result = new Operand(frame.builder.add(call), frame.startOf(operands));
    if (chain != null && method.name().equals("append") && operands.length == 2) {
      chain.add(call);
      chains.put(result, chain);
    } else if (method.name().equals("valueOf")
        && method.owner().equals(TypeNames.STRING)
        && method.parameterTypes().equals(List.of(TypeNames.OBJECT))) {
      conversions.put(result, call);
    }
    return result;
  }

  Computation concatenate(Operand[] operands) {
    Value[] parts = new Value[operands.length];
    for (int i = parts.length - 1; i >= 0; i--) {
      Call conversion = conversions.remove(operands[i]);
      if (conversion != null) {
        frame.builder.retract(conversion);
      }
      parts[i] = conversion == null ? operands[i].requireValue() : conversion.arguments().get(0);
    }
    return new Computation(frame.here(), Computation.Operator.CONCAT, parts);
  }

  private Computation fold(List<Invocation> chain) {
    List<Value> parts = new ArrayList<>(chain.size());
    for (int i = chain.size() - 1; i >= 0; i--) {
      frame.builder.retract(chain.get(i));
      for (Value part : chain.get(i).arguments()) {
        // The newer form keeps constants out of the code.
        if (!(part instanceof Constant)) {
          parts.add(part);
        }
      }
    }
    Collections.reverse(parts);
    return new Computation(frame.here(), Computation.Operator.CONCAT, parts.toArray(new Value[0]));
  }
}
