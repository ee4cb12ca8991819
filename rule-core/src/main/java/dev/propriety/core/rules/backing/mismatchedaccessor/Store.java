package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.List;

/**
 * A value that a setter assigns to a field, or passes to another setter.
 *
 * @param slot which argument of the call the value is; 0 for an assignment
 * @param type the type that is taken there
 */
record Store(Op op, int slot, Value value, String type) {
  static List<Store> allIn(MethodDecl setter, Facts facts) {
    List<Store> stores = new ArrayList<>();
    for (Op op : setter.ops()) {
      if (op instanceof FieldWrite write && facts.origins().isOwn(write)) {
        stores.add(new Store(op, 0, facts.origins().single(write.value()), write.field().type()));
      } else if (op instanceof Call call
          && (SetterShapes.isNamedAsSetter(call.method().name())
              || call.method().name().equals(setter.name()))) {
        List<String> types = call.method().parameterTypes();
        for (int i = 0; i < types.size() && i < call.arguments().size(); i++) {
          stores.add(
              new Store(op, i, facts.origins().single(call.arguments().get(i)), types.get(i)));
        }
      }
    }
    return stores;
  }

  /** A literal, or a constant such as an enum's. */
  boolean isConstant(Facts facts) {
    FieldDecl field =
        value instanceof FieldRead read && read.receiver() == null
            ? facts.program().field(read.field())
            : null;
    return value instanceof Constant || (field != null && field.isFinal());
  }

  /** "'width'", "setWidth()" or "super.setWidth()". */
  String target() {
    if (op instanceof Call call) {
      return (call.isViaSuper() ? "super." : "") + call.method().name() + "()";
    }
    return "'" + ((FieldWrite) op).field().name() + "'";
  }

  /** Whether the argument could stand in the value's place. */
  boolean takes(Parameter argument, Facts facts) {
    return Property.fits(argument.type(), type, facts);
  }

  Drop asConstantIn(MethodDecl setter, Parameter argument) {
    String verb = op instanceof Call ? "passes a constant to " : "stores a constant in ";
    return Drop.of(setter, argument, op, verb + target());
  }
}
