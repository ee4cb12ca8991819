package dev.propriety.pmd;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.TypeDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The calls, field accesses and array allocations of a method, as text to compare. */
final class Steps {
  private Steps() {}

  static List<String> of(TypeDecl type, String method) {
    return of(type.methods(method).get(0).body());
  }

  static List<String> of(@Nullable Body body) {
    List<String> steps = new ArrayList<>();
    for (Op op : body == null ? List.<Op>of() : body.ops()) {
      if (op instanceof Invocation call) {
        steps.add(call.method() + " " + operands(op));
      } else if (op instanceof FieldAccess access) {
        steps.add(access.field().owner() + "." + access.field().name() + " " + operands(op));
      } else if (op instanceof NewArray array) {
        steps.add(array.type() + " " + operands(op));
      } else if (op instanceof Closure closure) {
        steps.addAll(of(closure.body()));
      }
    }
    return steps;
  }

  private static String operands(Op op) {
    return op.operands().stream().map(Steps::origin).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String origin(Value value) {
    if (value instanceof This self) {
      return self.type() + ".this";
    } else if (value instanceof Parameter parameter) {
      return "parameter " + parameter.index();
    }
    return value instanceof Constant constant
        ? String.valueOf(constant.value())
        : value.getClass().getSimpleName();
  }
}
