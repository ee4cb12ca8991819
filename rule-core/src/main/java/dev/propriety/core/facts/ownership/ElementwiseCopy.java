package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a copy that is written by hand: a new array or collection filled from another. */
final class ElementwiseCopy {

  private final Facts facts;
  private final LineageTracer tracer;
  private final List<Value> elements = new ArrayList<>(0);
  private @Nullable Value source;
  private boolean changed;
  private boolean filledInBulk;

  ElementwiseCopy(LineageTracer tracer) {
    this.facts = tracer.facts;
    this.tracer = tracer;
  }

  /** The array or collection that all elements are taken from, if there is one. */
  @Nullable Value source() {
    return source;
  }

  void consider(Op use, Op creation) {
    if (use instanceof ArrayWrite write && facts.origins().canBe(write.array(), creation)) {
      elements.add(write.value());
      addedOneByOne(write);
    } else if (use instanceof FieldWrite write) {
      changed |= facts.origins().canBe(write.receiver(), creation);
    } else if (use instanceof Call call) {
      ApiMethod entry = facts.api().of(call.method());
      int argument = entry.mutatedArgument();
      boolean target =
          argument >= 0
              ? facts.origins().canBe(call.arguments().get(argument), creation)
              : entry.has(MethodTrait.RESIZES) && facts.origins().canBe(call.receiver(), creation);
      if (target && !entry.has(MethodTrait.CONSUMES)) {
        added(call, argument);
      }
      changed |= call.users().isEmpty() && !entry.has(MethodTrait.RETURNS_ARGUMENT);
    } else {
      changed |= use instanceof Closure;
    }
  }

  /** The lineage with what the filling shows: no longer empty, and deep if all elements are new. */
  Lineage marksOn(Lineage made) {
    boolean deep = !filledInBulk && (made.is(Lineage.Mark.DEEP) || replacesAllElements(made));
    for (int i = 0; deep && i < elements.size(); i++) {
      for (Lineage element : tracer.trace(elements.get(i))) {
        deep &= element.isNew() || element.kind() == Lineage.Kind.NULL;
      }
    }
    Lineage result = changed ? made.without(Lineage.Mark.EMPTY) : made;
    return result.without(Lineage.Mark.DEEP).with(Lineage.Mark.DEEP, deep);
  }

  private boolean replacesAllElements(Lineage made) {
    return !elements.isEmpty() && (made.kind() == Lineage.Kind.FRESH || source != null);
  }

  private void added(Call call, int filledArgument) {
    changed = true;
    List<String> types = call.method().parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      // System.arraycopy declares its arrays as objects.
      boolean bulk = filledArgument > i || MutableTypes.of(facts).hasElements(types.get(i));
      if (bulk && i != filledArgument) {
        filledInBulk = true;
        if (source == null && !(call.arguments().get(types.size() - 1) instanceof Constant)) {
          source = call.arguments().get(i);
        }
        return;
      }
    }
    addedOneByOne(call);
  }

  private void addedOneByOne(Op store) {
    changed = true;
    Body body = tracer.code().body();
    Loop loop = source == null ? facts.loops().around(store.block(), body) : null;
    if (loop == null) {
      return;
    }
    Value stored = store.operands().get(store.operands().size() - 1);
    for (Value input : facts.origins().inputsOf(stored, body)) {
      Value container = containerReadBy(input);
      if (container != null && loop.contains((Op) input)) {
        source = container;
        return;
      }
    }
  }

  private @Nullable Value containerReadBy(Value value) {
    if (value instanceof ArrayRead read) {
      return read.array();
    }
    if (!(value instanceof Call call)) {
      return null;
    }
    ApiMethod entry = facts.api().of(call.method());
    boolean reads = entry.has(MethodTrait.LOOKS_UP) || entry.has(MethodTrait.CONSUMES);
    return reads ? call.receiver() : null;
  }
}
