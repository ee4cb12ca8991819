package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Which exceptions an operation throws of its own, as opposed to passing them on. */
final class ThrownTypes {

  private ThrownTypes() {}

  static List<String> of(Op op, Code code, Facts facts) {
    if (op instanceof Throw exit) {
      return typesOf(List.of(exit.exception()), code, facts);
    }
    if (!(op instanceof Call call
        && facts.api().has(call.method(), MethodTrait.THROWS_SUPPLIED)
        && facts.origins().single(call.arguments().get(0)) instanceof Closure supplier)) {
      return List.of();
    }
    MethodRef target = supplier.target();
    if (target != null && target.isConstructor()) {
      return List.of(target.owner());
    }
    Body lambda = supplier.body();
    MethodDecl method = target == null ? null : facts.program().method(target);
    Code factory =
        lambda != null ? code.lambda(supplier, lambda) : method == null ? null : Code.of(method);
    return factory == null
        ? List.of()
        : typesOf(Paths.returnedValues(factory.body()), factory, facts);
  }

  /** Sees through the methods that make an exception. */
  private static List<String> typesOf(List<Value> exceptions, Code code, Facts facts) {
    List<String> types = new ArrayList<>(1);
    CalleeWalk walk = new CalleeWalk(facts.calls(), CallPath.from(code));
    for (CallPath path : walk) {
      for (Value exception : path.depth() == 0 ? exceptions : Paths.returnedValues(path.body())) {
        for (Value origin : facts.origins().of(exception)) {
          // "new Failure().initCause(e)".
          Value made = Accessors.receiverOf(origin) instanceof New created ? created : origin;
          if (made instanceof New created && !JavaMethods.isThrownByCompiler(created.type())) {
            types.add(created.type());
          } else if (made instanceof FieldRead read && isSpecific(read.type())) {
            types.add(read.type());
          } else if (made instanceof Call factory) {
            walk.enter(path, factory, CalleeWalk.Once.PER_METHOD);
          }
        }
      }
    }
    return types;
  }

  /** A field of a general type may well hold an exception that signals a broken contract. */
  private static boolean isSpecific(String type) {
    return !type.equals(TypeNames.THROWABLE)
        && !type.equals(TypeNames.EXCEPTION)
        && !type.equals(TypeNames.RUNTIME_EXCEPTION);
  }
}
