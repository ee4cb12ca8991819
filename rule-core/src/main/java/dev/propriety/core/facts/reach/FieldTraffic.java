package dev.propriety.core.facts.reach;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeNames;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that an operation reads, and those that it keeps a value in, helpers included. */
final class FieldTraffic {
  private final Facts facts;
  private final Helpers helpers;
  private final Map<MethodDecl, Fields> direct = new HashMap<>();
  private final Map<MethodDecl, Fields> withHelpers = new HashMap<>();

  FieldTraffic(Facts facts) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
  }

  private static final class Fields {
    final Set<FieldDecl> read = new LinkedHashSet<>();
    final Set<FieldDecl> stored = new LinkedHashSet<>();
  }

  Set<FieldDecl> readBy(Value value, MethodDecl holder) {
    MethodDecl callee = value instanceof Op op ? helpers.calledBy(op, holder) : null;
    return callee != null ? of(callee).read : setOf(fieldReadBy(value));
  }

  Set<FieldDecl> storedIn(Op op, MethodDecl holder) {
    MethodDecl callee = helpers.calledBy(op, holder);
    return callee != null ? of(callee).stored : setOf(fieldStoredInBy(op));
  }

  private Fields of(MethodDecl method) {
    Fields fields = withHelpers.get(method);
    if (fields == null) {
      fields = new Fields();
      for (MethodDecl helper : helpers.reachedFrom(method)) {
        Fields own = directlyOf(helper);
        fields.read.addAll(own.read);
        fields.stored.addAll(own.stored);
      }
      withHelpers.put(method, fields);
    }
    return fields;
  }

  private Fields directlyOf(MethodDecl method) {
    Fields fields = direct.get(method);
    if (fields == null) {
      fields = new Fields();
      for (Op op : Helpers.opsOf(method)) {
        fields.read.addAll(setOf(fieldReadBy(op)));
        fields.stored.addAll(setOf(fieldStoredInBy(op)));
      }
      direct.put(method, fields);
    }
    return fields;
  }

  private static Set<FieldDecl> setOf(@Nullable FieldDecl field) {
    return field == null ? Set.of() : Set.of(field);
  }

  private @Nullable FieldDecl fieldReadBy(Value value) {
    return value instanceof FieldRead read && !TypeNames.isJdk(read.field().owner())
        ? facts.program().field(read.field())
        : null;
  }

  private @Nullable FieldDecl fieldStoredInBy(Op op) {
    if (op instanceof FieldWrite write) {
      return isStep(write) ? null : facts.program().field(write.field());
    }
    Value holder = null;
    if (op instanceof ArrayWrite write) {
      holder = write.array();
    } else if (op instanceof Call call && putsSomethingIn(call)) {
      holder = call.receiver();
    }
    return holder == null ? null : facts.accessors().fieldReadBy(facts.origins().single(holder));
  }

  /** {@code position++} counts; it keeps no result. */
  private static boolean isStep(FieldWrite write) {
    for (Value operand :
        write.value() instanceof Computation sum ? sum.operands() : List.<Value>of()) {
      if (operand instanceof FieldRead read && read.field().name().equals(write.field().name())) {
        return true;
      }
    }
    return false;
  }

  /** Cache libraries are many, and all call it {@code put}. */
  boolean putsSomethingIn(Call call) {
    ApiMethod api = facts.api().of(call.method());
    return !call.arguments().isEmpty()
        && (call.method().name().startsWith("put")
            || (api.has(MethodTrait.MUTATES) && !api.has(MethodTrait.CONSUMES)));
  }
}
