package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Tells whether a new object is blank, a copy or a wrapper, by how it is made and filled. */
final class NewObjects {
  /** An initialiser with more elements than this is a table of constants, not worth tracing. */
  private static final int MAX_USES = 200;

  private final LineageTracer tracer;
  private final Facts facts;

  NewObjects(LineageTracer tracer) {
    this.tracer = tracer;
    this.facts = tracer.facts;
  }

  static Lineage of(NewArray array) {
    return Lineage.of(Lineage.Kind.FRESH, null, array.type())
        .with(Lineage.Mark.EMPTY, array.length() instanceof Constant length && length.isNumber(0))
        .with(Lineage.Mark.DEEP, array.operands().size() > 1);
  }

  List<Lineage> of(New created) {
    List<Value> arguments = created.arguments();
    ApiMethod entry = facts.api().of(created.method());
    Lineage fresh =
        Lineage.of(Lineage.Kind.FRESH, null, created.type())
            .with(
                Lineage.Mark.READ_ONLY, facts.api().has(created.type(), TypeTrait.READ_ONLY_TYPE));
    if (!arguments.isEmpty() && entry.has(MethodTrait.VIEW)) {
      return tracer.each(Lineage.of(Lineage.Kind.VIEW, Lineage.UNKNOWN, null), arguments.get(0));
    }
    if (!arguments.isEmpty() && entry.has(MethodTrait.COPIES)) {
      return tracer.each(
          copyOf(fresh, MutableTypes.of(facts).hasElements(created.type())), arguments.get(0));
    }
    List<Value> kept = keptArguments(created);
    if (!kept.isEmpty()) {
      return wrapping(fresh, kept);
    }
    for (int i = 0; i < created.method().parameterTypes().size(); i++) {
      String type = created.method().parameterTypes().get(i);
      if (!type.equals(TypeNames.OBJECT) && facts.program().isSubtype(created.type(), type)) {
        return tracer.each(copyOf(fresh, false), arguments.get(i));
      }
    }
    boolean blank =
        arguments.isEmpty()
            || (TypeNames.isJdk(created.type())
                && MutableTypes.of(facts).hasElements(created.type()));
    return List.of(fresh.with(Lineage.Mark.EMPTY, blank));
  }

  /** The new object after the rest of the body has put things into it. */
  List<Lineage> filled(Op creation, Lineage made) {
    List<Op> uses =
        creation.users().size() > MAX_USES ? List.of() : facts.origins().usesOf(creation, MAX_USES);
    if (uses.size() > MAX_USES) {
      return Alternatives.UNKNOWN;
    }
    List<Value> kept = new ArrayList<>(0);
    ElementwiseCopy filling = new ElementwiseCopy(tracer);
    for (Op use : uses) {
      if (use instanceof FieldWrite write
          && facts.origins().canBe(write.receiver(), creation)
          && mayBeObject(write.value(), write.field().type())) {
        kept.add(write.value());
      } else if (use instanceof Call call
          && facts.origins().canBe(call.receiver(), creation)
          && !facts.api().has(call.method(), MethodTrait.MUTATES)) {
        kept.addAll(keptArguments(call));
      }
      filling.consider(use, creation);
    }
    Lineage result = filling.marksOn(made);
    Value source = filling.source();
    Alternatives all = new Alternatives();
    if (!kept.isEmpty()) {
      all.addAll(wrapping(result, kept));
    }
    if (kept.isEmpty() || made.kind() == Lineage.Kind.WRAPPER) {
      all.addAll(
          made.kind() == Lineage.Kind.FRESH && source != null
              ? tracer.each(copyOf(result, true), source)
              : List.of(result));
    }
    return all.toList();
  }

  /** What an inner class captures follows the declared parameters, and is always kept. */
  private List<Value> keptArguments(Invocation call) {
    List<String> types = call.method().parameterTypes();
    List<Value> kept = new ArrayList<>(0);
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = call.arguments().get(i);
      if (mayBeObject(argument, i < types.size() ? types.get(i) : TypeNames.OBJECT)
          && tracer.ownership.retention.mayKeepArgument(call, i, tracer)) {
        kept.add(argument);
      }
    }
    return kept;
  }

  private static boolean mayBeObject(Value value, String declaredType) {
    return MutableTypes.mayHaveState(value) && !TypeNames.isScalar(declaredType);
  }

  private List<Lineage> wrapping(Lineage made, List<Value> kept) {
    Alternatives all = new Alternatives();
    for (Value value : kept) {
      all.addAll(tracer.each(made.as(Lineage.Kind.WRAPPER, Lineage.UNKNOWN), value));
    }
    return all.toList();
  }

  private static Lineage copyOf(Lineage made, boolean whole) {
    return made.as(Lineage.Kind.COPY, Lineage.UNKNOWN).with(Lineage.Mark.WHOLE, whole);
  }
}
