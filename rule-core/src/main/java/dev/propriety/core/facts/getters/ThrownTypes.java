package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which exceptions an operation throws of its own, as opposed to passing them on. */
final class ThrownTypes {
  /** How many factory methods are seen through. */
  private static final int MAX_DEPTH = 3;

  /** A class file holds it where a pattern switch has no default; the source does not. */
  private static final String COMPILERS_OWN = "java.lang.MatchException";

  private ThrownTypes() {}

  static List<String> of(Op op, Facts facts) {
    if (op instanceof Throw exit) {
      List<String> types = new ArrayList<>(1);
      addTypesOf(exit.exception(), MAX_DEPTH, facts, types);
      return types;
    }
    if (op instanceof Call call
        && call.method().name().equals("orElseThrow")
        && call.arguments().size() == 1
        && facts.origins().single(call.arguments().get(0)) instanceof Closure supplier) {
      return suppliedBy(supplier, facts);
    }
    return List.of();
  }

  /** Whether the callee's {@code throws} clause names the exception or a subtype. */
  static boolean declares(Invocation call, String exception, Facts facts) {
    MethodDecl callee = facts.program().method(call.method());
    for (String thrown : callee == null ? List.<String>of() : callee.thrownTypes()) {
      if (facts.program().isSubtype(thrown, exception)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> suppliedBy(Closure supplier, Facts facts) {
    MethodRef target = supplier.target();
    if (target != null && target.isConstructor()) {
      return List.of(target.owner());
    }
    MethodDecl factory = target == null ? null : facts.program().method(target);
    List<String> types = new ArrayList<>(1);
    addResultsOf(factory != null ? factory.body() : supplier.body(), MAX_DEPTH, facts, types);
    return types;
  }

  private static void addTypesOf(Value exception, int depth, Facts facts, List<String> types) {
    for (Value origin : facts.origins().of(exception)) {
      if (origin instanceof New created && !created.type().equals(COMPILERS_OWN)) {
        types.add(created.type());
      } else if (origin instanceof FieldRead read && isSpecific(read.type())) {
        types.add(read.type());
      } else if (origin instanceof Call call && depth > 0) {
        addTypesMadeBy(call, depth, facts, types);
      }
    }
  }

  private static void addTypesMadeBy(Call call, int depth, Facts facts, List<String> types) {
    Value receiver = call.receiver();
    if (receiver instanceof New) {
      // "new Failure().initCause(e)".
      addTypesOf(receiver, depth - 1, facts, types);
    } else if (!TypeNames.isJdk(call.method().owner())) {
      MethodDecl factory = facts.calls().targetOf(call);
      addResultsOf(factory == null ? null : factory.body(), depth - 1, facts, types);
    }
  }

  private static void addResultsOf(
      @Nullable Body body, int depth, Facts facts, List<String> types) {
    for (Value result : body == null ? List.<Value>of() : Paths.returnedValues(body)) {
      addTypesOf(result, depth, facts, types);
    }
  }

  /** A field of a general type may well hold an exception that signals a broken contract. */
  private static boolean isSpecific(String type) {
    return !type.equals(TypeNames.THROWABLE)
        && !type.equals("java.lang.Exception")
        && !type.equals("java.lang.RuntimeException");
  }
}
