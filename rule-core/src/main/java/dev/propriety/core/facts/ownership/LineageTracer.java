package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces values to their lineages within one body, using summaries for the calls in it. */
public final class LineageTracer {
  /** How many operations deep one value is followed, which bounds the recursion. */
  private static final int MAX_STEPS = 8;

  final Ownership ownership;
  final Facts facts;
  final CallContext visit;
  private final Code code;
  private final boolean forCaller;
  private final int steps;
  private final Map<Value, List<Lineage>> traced = new HashMap<>();

  /** The tracer for operands, which has one step less to go. */
  private @Nullable LineageTracer deeper;

  private @Nullable LineageTracer outer;

  /**
   * Starts on a body.
   *
   * @param forCaller whether a new object counts as new only if the body does not keep it
   */
  public LineageTracer(Ownership ownership, CallContext visit, Code code, boolean forCaller) {
    this(ownership, visit, code, forCaller, MAX_STEPS);
  }

  private LineageTracer(
      Ownership ownership, CallContext visit, Code code, boolean forCaller, int steps) {
    this.ownership = ownership;
    this.facts = ownership.facts;
    this.visit = visit;
    this.code = code;
    this.forCaller = forCaller;
    this.steps = steps;
  }

  public Code code() {
    return code;
  }

  public List<Lineage> trace(Value value) {
    List<Lineage> lineages = steps == 0 ? Alternatives.UNKNOWN : traced.get(value);
    if (lineages == null) {
      if (deeper == null) {
        deeper = new LineageTracer(ownership, visit, code, forCaller, steps - 1);
      }
      List<Value> origins = facts.origins().upTo(Alternatives.MAX, value);
      lineages = deeper.traceOrigins(origins);
      traced.put(value, lineages);
    }
    return lineages;
  }

  private List<Lineage> traceOrigins(List<Value> origins) {
    if (origins.size() == 1) {
      return traceOrigin(origins.get(0));
    }
    Alternatives all = new Alternatives();
    for (int i = 0; origins.size() <= Alternatives.MAX && i < origins.size(); i++) {
      all.addAll(traceOrigin(origins.get(i)));
    }
    return all.toList();
  }

  /** What the body returns, as a caller can use it. */
  List<Lineage> returned() {
    Alternatives all = new Alternatives();
    for (Value result : Paths.returnedValues(code.body())) {
      for (Lineage lineage : trace(result)) {
        all.add(withoutEnclosingInstance(lineage));
      }
    }
    return all.toList();
  }

  private List<Lineage> traceOrigin(Value origin) {
    if (origin instanceof This self) {
      return List.of(Lineage.of(Lineage.Kind.SELF, null, self.type()));
    } else if (origin instanceof Parameter parameter && !code.isDeferred()) {
      return List.of(Lineage.ofParameter(parameter.index()));
    } else if (origin instanceof Constant constant && constant.isNull()) {
      return List.of(Lineage.NULL);
    } else if (origin instanceof Captured captured) {
      return traceCaptured(captured);
    } else if (origin instanceof FieldRead read) {
      return traceField(read);
    } else if (origin instanceof ArrayRead read) {
      return each(Lineage.of(Lineage.Kind.ELEMENT, Lineage.UNKNOWN, null), read.array());
    } else if (origin instanceof Call call) {
      return finish(call, asReturned(call));
    } else if (origin instanceof New created) {
      return finish(created, new NewObjects(this).of(created));
    } else if (origin instanceof NewArray array) {
      return finish(array, List.of(NewObjects.of(array)));
    }
    return Alternatives.UNKNOWN;
  }

  private List<Lineage> traceCaptured(Captured captured) {
    Code parent = code.parent();
    Closure closure = code.closure();
    if (parent == null || closure == null) {
      return Alternatives.UNKNOWN;
    }
    if (outer == null) {
      outer = new LineageTracer(ownership, visit, parent, false, steps);
    }
    return outer.trace(closure.operands().get(captured.index()));
  }

  private List<Lineage> traceField(FieldRead read) {
    FieldDecl field = facts.program().field(read.field());
    Value receiver = read.receiver();
    if (field == null) {
      return Alternatives.UNKNOWN;
    }
    return receiver == null
        ? List.of(new ReturnValues(this).ofStaticField(field))
        : each(Lineage.ofField(field, Lineage.UNKNOWN), receiver);
  }

  /** The chain, set on each lineage of the value. */
  List<Lineage> each(Lineage chain, Value root) {
    Alternatives all = new Alternatives();
    for (Lineage lineage : trace(root)) {
      all.add(chain.on(lineage));
    }
    return all.toList();
  }

  /** Takes into account what the rest of the body does with a new object. */
  private List<Lineage> finish(Op creation, List<Lineage> lineages) {
    boolean anyNew = false;
    for (Lineage lineage : lineages) {
      anyNew |= lineage.holder().isNew();
    }
    if (!anyNew) {
      return lineages;
    }

    boolean kept = forCaller && ownership.retention.isKeptBesidesReturn(creation, visit);
    Alternatives all = new Alternatives();
    for (Lineage lineage : lineages) {
      if (kept && lineage.holder().isNew()) {
        all.add(lineage.asShared());
      } else if (lineage.isNew()) {
        all.addAll(new NewObjects(this).filled(creation, lineage));
      } else {
        all.add(lineage);
      }
    }
    return all.toList();
  }

  /** The call's result, before the body goes on to put anything into it. */
  List<Lineage> asReturned(Call call) {
    Alternatives all = new Alternatives();
    for (Lineage lineage : new ReturnValues(this).of(call)) {
      Value operand = operandFor(lineage.root(), call);
      if (operand == null) {
        all.add(lineage);
      } else {
        boolean fromStream = lineage.kind() == Lineage.Kind.COPY;
        all.addAll(each(lineage, fromStream ? pastStreams(operand) : operand));
      }
    }
    return all.toList();
  }

  /** The array or collection at the head of a stream pipeline; any other value itself. */
  private Value pastStreams(Value value) {
    Value head = value;
    while (head instanceof Call step
        && facts.api().isJdkType(step.type(), TypeTrait.PIPELINE_TYPE)
        && !step.operands().isEmpty()) {
      head = step.operands().get(0);
    }
    return head;
  }

  /** What the callee's {@code this} or parameter is at the call; null for any other root. */
  public static @Nullable Value operandFor(Lineage root, Invocation call) {
    if (root.kind() == Lineage.Kind.SELF) {
      return call instanceof New ? call : call.receiver();
    }
    int index = root.parameter();
    return index >= 0 && index < call.arguments().size() ? call.arguments().get(index) : null;
  }

  /** The method that runs, as far as the receiver's class is known; null if it has no body. */
  public @Nullable CallContext calleeOf(Invocation call) {
    // At the end of the depth no callee is entered, whatever the receiver is.
    return visit.calleeOf(
        call, visit.depth() > 0 ? receiverType(call) : call.method().owner(), facts);
  }

  public String receiverType(Invocation call) {
    Value receiver = call.receiver();
    String stated = call.method().owner();
    if (receiver == null || receiver instanceof FieldRead || receiver instanceof ArrayRead) {
      // Whoever holds the object, its class is not known.
      return stated;
    }
    String created = facts.calls().classOfNewReceiver(call);
    if (created != null) {
      // What the object is filled with has no bearing on its class.
      return facts.program().isSubtype(created, stated) ? created : stated;
    }
    if (receiver instanceof Op && hasNoSubclass(stated)) {
      return stated;
    }
    String exact = null;
    for (Lineage lineage : trace(receiver)) {
      String type = isOwnSelf(lineage) ? visit.selfType() : lineage.type();
      if (lineage.kind() != Lineage.Kind.NULL) {
        if (type == null || (exact != null && !exact.equals(type))) {
          return stated;
        }
        exact = type;
      }
    }
    return exact != null && facts.program().isSubtype(exact, stated) ? exact : stated;
  }

  private boolean hasNoSubclass(String name) {
    TypeDecl type = facts.program().type(name);
    return type == null || type.isFinal();
  }

  private boolean isOwnSelf(Lineage lineage) {
    return lineage.kind() == Lineage.Kind.SELF && visit.isOwnType(lineage.type());
  }

  /** The lineage as a caller can use it, to whom an enclosing instance is unknown. */
  public Lineage withoutEnclosingInstance(Lineage lineage) {
    Lineage root = lineage.root();
    return root.kind() == Lineage.Kind.SELF && !isOwnSelf(root)
        ? lineage.on(Lineage.UNKNOWN)
        : lineage;
  }
}
