package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The operations of one body that are given a value which may lie in a field of one class. It goes
 * by names and types, so that only their callees need to be read.
 */
final class FieldCarriers {
  private static final int MAX_VALUES = 64;

  private final TypeDecl owner;
  private final Program program;
  private final Map<String, List<Op>> byFieldName = new HashMap<>();

  /** Those that may reach any of the fields, through an object of the class. */
  private final List<Op> general = new ArrayList<>();

  private final List<Op> all = new ArrayList<>();

  FieldCarriers(Body body, TypeDecl owner, Program program) {
    this.owner = owner;
    this.program = program;
    for (Op op : body.ops()) {
      if (mayChangeHeldObject(op)) {
        all.add(op);
        add(op);
      }
    }
  }

  /** In the order of the code. */
  List<Op> of(FieldDecl field) {
    List<Op> named = byFieldName.getOrDefault(field.name(), List.of());
    if (field.isStatic()) {
      // Any call may return it.
      return all;
    } else if (named.isEmpty() || general.isEmpty()) {
      return named.isEmpty() ? general : named;
    }
    Map<Integer, Op> both = new TreeMap<>();
    for (List<Op> ops : List.of(named, general)) {
      for (Op op : ops) {
        both.put(op.order(), op);
      }
    }
    return new ArrayList<>(both.values());
  }

  /** What a call on {@code this} changes is found in the callee's code. */
  private static boolean mayChangeHeldObject(Op op) {
    if (op instanceof Call
        || op instanceof FieldWrite
        || op instanceof ArrayWrite
        || op instanceof Closure) {
      for (Value operand : op.operands()) {
        if (MutableTypes.mayHaveState(operand)
            && !(operand instanceof This || operand instanceof Parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Op op) {
    List<Value> values = new ArrayList<>(op.operands());
    Set<String> names = new HashSet<>(4);
    boolean isGeneral = op instanceof Call call && takesOwner(call, false);
    for (int i = 0; i < values.size() && !isGeneral; i++) {
      Value value = values.get(i);
      if (value instanceof FieldRead read) {
        names.add(read.field().name());
      }
      isGeneral =
          i == MAX_VALUES
              || value instanceof Captured
              || (value instanceof Call call
                  && MutableTypes.mayHaveState(call)
                  && takesOwner(call, true));
      if (value instanceof Op source && MutableTypes.mayHaveState(source)) {
        for (Value operand : source.operands()) {
          if (!values.contains(operand)) {
            values.add(operand);
          }
        }
      }
    }
    if (isGeneral) {
      general.add(op);
    } else {
      for (String name : names) {
        MultiMaps.add(byFieldName, name, op);
      }
    }
  }

  /** Whether the callee may see an object of the class. A field's value counts as that field. */
  private boolean takesOwner(Call call, boolean countsThis) {
    List<Value> operands = call.operands();
    List<String> types = call.method().parameterTypes();
    int receivers = call.receiver() == null ? 0 : 1;
    for (int i = 0; i < operands.size(); i++) {
      Value operand = operands.get(i);
      if (!MutableTypes.mayHaveState(operand)
          || operand instanceof FieldRead
          || (operand instanceof This && !countsThis)) {
        continue;
      }
      if (i < receivers
          ? mayBeOwner(call.method().owner())
          : operand instanceof This
              || (Calls.leavesJdk(call)
                  && (i - receivers >= types.size() || mayBeOwner(types.get(i - receivers))))) {
        return true;
      }
    }
    return false;
  }

  private boolean mayBeOwner(String declared) {
    String type = TypeNames.isArray(declared) ? declared.replace("[]", "") : declared;
    return TypeNames.isJdk(owner.name())
        || program.isSubtype(owner.name(), type)
        || (!TypeNames.isJdk(type) && program.isSubtype(type, owner.name()));
  }
}
