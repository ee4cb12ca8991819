package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a call returns, relative to the callee: by the catalogue if it knows, else by the body. */
final class ReturnValues {
  private final Ownership ownership;
  private final Map<CallContext, List<Lineage>> summaries = new HashMap<>();

  ReturnValues(Ownership ownership) {
    this.ownership = ownership;
  }

  List<Lineage> of(Call call, LineageTracer caller, int steps) {
    if (TypeNames.isScalar(call.type()) || call.type().equals(TypeNames.VOID)) {
      return Alternatives.UNKNOWN;
    }
    ApiFacts api = ownership.facts.api();
    ApiMethod entry = api.of(describing(call));
    if (isOverriddenClone(call)) {
      CallContext callee = caller.calleeOf(call, steps);
      if (callee != null && !TypeNames.isJdk(callee.method.owner().name())) {
        return returnedBy(callee);
      }
    }
    Lineage listed = listed(call, entry);
    if (listed != null) {
      return List.of(listed);
    }
    if (entry.has(MethodTrait.FALLS_BACK)
        && call.operands().get(call.operands().size() - 1) instanceof Closure supplier) {
      return List.of(Lineage.UNKNOWN, suppliedBy(supplier));
    }
    if (takesEntry(call, entry, caller, steps)) {
      return List.of(Lineage.of(Lineage.Kind.VIEW, self(call), null));
    }
    CallContext callee = entry.has(MethodTrait.OPAQUE) ? null : caller.calleeOf(call, steps);
    boolean readOnly = api.has(call.type(), TypeTrait.READ_ONLY_TYPE);
    Alternatives all = new Alternatives();
    for (Lineage lineage : callee == null ? Alternatives.UNKNOWN : returnedBy(callee)) {
      all.add(
          (isDenied(lineage, entry) ? Lineage.UNKNOWN : lineage)
              .with(Lineage.Mark.READ_ONLY, readOnly && lineage.kind() != Lineage.Kind.NULL));
    }
    return all.toList();
  }

  List<Lineage> returnedBy(CallContext visit) {
    List<Lineage> known = summaries.get(visit);
    if (known == null) {
      known = summarise(visit);
      summaries.put(visit, known);
    }
    return known;
  }

  private List<Lineage> summarise(CallContext visit) {
    Code code = Code.of(visit.method);
    if (code == null) {
      return Alternatives.UNKNOWN;
    }
    LineageTracer tracer = new LineageTracer(ownership, visit, code, true);
    Alternatives all = new Alternatives();
    for (Value result : Paths.returnedValues(code.body())) {
      for (Lineage lineage : tracer.trace(result)) {
        all.add(tracer.withoutEnclosingInstance(lineage));
      }
    }
    return all.toList();
  }

  /**
   * A constant such as {@code EMPTY_LIST} is what the catalogue says of the method returning it.
   */
  Lineage ofStaticField(FieldDecl field) {
    Lineage lineage = Lineage.ofField(field, null);
    Facts facts = ownership.facts;
    if (field.isPublic()
        && field.isFinal()
        && facts.api().isJdkType(field.type(), TypeTrait.CONTAINER_TYPE)) {
      for (MethodDecl method : field.owner().methods()) {
        if (method.returnType().equals(field.type())
            && facts.api().has(method.ref(), MethodTrait.EMPTY)
            && facts.accessors().fieldReturnedBy(method) == field) {
          return marked(lineage, facts.api().of(method.ref()));
        }
      }
    }
    return lineage;
  }

  /**
   * Knows only a supplier that is one invocation without arguments, like {@code ArrayList::new}.
   */
  private Lineage suppliedBy(Closure supplier) {
    Body lambda = supplier.body();
    MethodRef maker = supplier.target();
    if (lambda != null
        && lambda.ops().size() == 2
        && lambda.ops().get(0) instanceof Invocation only) {
      maker = only.method();
    }
    if (maker == null || !maker.parameterTypes().isEmpty() || !supplier.operands().isEmpty()) {
      return Lineage.UNKNOWN;
    }
    return maker.isConstructor() && TypeNames.isJdk(maker.owner())
        ? Lineage.of(Lineage.Kind.FRESH, null, maker.owner()).with(Lineage.Mark.EMPTY)
        : marked(Lineage.UNKNOWN, ownership.facts.api().of(maker));
  }

  private MethodRef describing(Call call) {
    return ownership.facts.api().has(call.method(), MethodTrait.COLLECTS)
            && !call.arguments().isEmpty()
            && ownership.facts.origins().single(call.arguments().get(0)) instanceof Call collector
        ? collector.method()
        : call.method();
  }

  /** Such a body shows which parts the clone shares, and whether it is new at all. */
  private static boolean isOverriddenClone(Call call) {
    String owner = call.method().owner();
    return JavaMethods.isClone(call.method())
        && !TypeNames.isArray(owner)
        && !TypeNames.isJdk(owner);
  }

  private @Nullable Lineage listed(Call call, ApiMethod entry) {
    Lineage first = call.receiver() != null ? self(call) : Lineage.ofParameter(0);
    if (call.operands().isEmpty()) {
      first = Lineage.UNKNOWN;
    }
    if (entry.has(MethodTrait.COPIES)) {
      String type = JavaMethods.isClone(call.method()) ? call.method().owner() : call.type();
      return marked(Lineage.of(Lineage.Kind.COPY, first, null), entry)
          .with(Lineage.Mark.CLONED, JavaMethods.isClone(call.method()))
          .with(Lineage.Mark.WHOLE, copiesAllElements(call, type));
    } else if (entry.has(MethodTrait.VIEW)) {
      return marked(Lineage.of(Lineage.Kind.VIEW, first, null), entry);
    } else if (entry.has(MethodTrait.CREATES)) {
      // A concurrent collection stays one, whatever type it is handed on as.
      boolean shared = ownership.facts.api().has(call.type(), TypeTrait.SHARED_TYPE);
      return marked(Lineage.of(Lineage.Kind.FRESH, null, shared ? call.type() : null), entry)
          .with(Lineage.Mark.EMPTY, call.operands().isEmpty() && hasElements(call.type()));
    } else if (entry.has(MethodTrait.READ_ONLY) || entry.has(MethodTrait.FIXED_SIZE)) {
      return marked(Lineage.UNKNOWN, entry)
          .with(
              Lineage.Mark.EMPTY,
              call.operands().isEmpty() && entry.has(MethodTrait.HOLDS_ARGUMENTS));
    }
    boolean fluent =
        call.receiver() != null
            && call.type().equals(call.method().owner())
            && entry.has(MethodTrait.MUTATES);
    return fluent ? first : null;
  }

  private boolean copiesAllElements(Call call, String type) {
    List<Value> arguments = call.arguments();
    boolean ofFixedLength =
        arguments.size() > 1 && arguments.get(arguments.size() - 1) instanceof Constant;
    boolean ofRange = arguments.size() > 2 && !(arguments.get(1) instanceof Constant);
    return !ofFixedLength
        && !ofRange
        && (hasElements(type) || !describing(call).equals(call.method()));
  }

  boolean hasElements(String type) {
    return TypeNames.isArray(type) || ownership.facts.api().has(type, TypeTrait.CONTAINER_TYPE);
  }

  private static boolean takesEntry(Call call, ApiMethod entry, LineageTracer caller, int steps) {
    Value iterator = call.receiver();
    return iterator != null
        && entry.has(MethodTrait.CONSUMES)
        && !entry.has(MethodTrait.RESIZES)
        && Ownership.allAre(caller.trace(iterator, steps), Lineage.Mark.ENTRIES);
  }

  private static Lineage self(Call call) {
    return Lineage.of(Lineage.Kind.SELF, null, call.method().owner());
  }

  private static Lineage marked(Lineage lineage, ApiMethod entry) {
    boolean empty = entry.has(MethodTrait.EMPTY);
    return lineage
        .with(Lineage.Mark.READ_ONLY, entry.has(MethodTrait.READ_ONLY))
        .with(Lineage.Mark.FIXED_SIZE, entry.has(MethodTrait.FIXED_SIZE))
        .with(Lineage.Mark.ENTRIES, entry.has(MethodTrait.ENTRIES))
        .with(Lineage.Mark.EMPTY, empty)
        .with(Lineage.Mark.REJECTS_ONLY_ADDING, empty);
  }

  private static boolean isDenied(Lineage lineage, ApiMethod entry) {
    return (lineage.holder().isNew()
            && (entry.denies(MethodTrait.COPIES) || entry.denies(MethodTrait.CREATES)))
        || (lineage.is(Lineage.Mark.READ_ONLY) && entry.denies(MethodTrait.READ_ONLY))
        || (lineage.is(Lineage.Mark.FIXED_SIZE) && entry.denies(MethodTrait.FIXED_SIZE));
  }
}
