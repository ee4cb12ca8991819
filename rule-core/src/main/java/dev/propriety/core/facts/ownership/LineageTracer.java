package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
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
import dev.propriety.core.model.MethodDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces values to their lineages within one body, using summaries for the calls in it. */
public final class LineageTracer {
  /** How many operations deep one value is followed, which bounds the recursion. */
  private static final int MAX_STEPS = 8;

  final CallContext visit;
  final Code code;
  private final Ownership ownership;
  private final Facts facts;
  private final boolean forCaller;
  private final Map<Integer, Map<Value, List<Lineage>>> traced = new HashMap<>();
  private @Nullable LineageTracer outer;

  /**
   * Starts on a body.
   *
   * @param forCaller whether a new object counts as new only if the body does not keep it
   */
  public LineageTracer(Ownership ownership, CallContext visit, Code code, boolean forCaller) {
    this.ownership = ownership;
    this.facts = ownership.facts;
    this.visit = visit;
    this.code = code;
    this.forCaller = forCaller;
  }

  public Code code() {
    return code;
  }

  public List<Lineage> trace(Value value) {
    return trace(value, MAX_STEPS);
  }

  List<Lineage> trace(Value value, int steps) {
    if (steps <= 0) {
      return Alternatives.UNKNOWN;
    }
    Map<Value, List<Lineage>> known = traced.get(steps);
    if (known == null) {
      known = new HashMap<>();
      traced.put(steps, known);
    }
    List<Lineage> lineages = known.get(value);
    if (lineages == null) {
      List<Value> origins = facts.origins().upTo(Alternatives.MAX, value);
      Alternatives all = new Alternatives();
      for (int i = 0; origins.size() <= Alternatives.MAX && i < origins.size(); i++) {
        all.addAll(traceOrigin(origins.get(i), steps - 1));
      }
      lineages = all.toList();
      known.put(value, lineages);
    }
    return lineages;
  }

  private List<Lineage> traceOrigin(Value origin, int steps) {
    if (origin instanceof This self) {
      return List.of(Lineage.of(Lineage.Kind.SELF, null, self.type()));
    } else if (origin instanceof Parameter parameter && !code.isDeferred()) {
      return List.of(Lineage.ofParameter(parameter.index()));
    } else if (origin instanceof Constant constant && constant.isNull()) {
      return List.of(Lineage.NULL);
    } else if (origin instanceof Captured captured) {
      return traceCaptured(captured, steps);
    } else if (origin instanceof FieldRead read) {
      return traceField(read, steps);
    } else if (origin instanceof ArrayRead read) {
      return each(Lineage.of(Lineage.Kind.ELEMENT, Lineage.UNKNOWN, null), read.array(), steps);
    } else if (origin instanceof Call call) {
      return finish(call, inCaller(resultOf(call, steps), call, steps), steps);
    } else if (origin instanceof New created) {
      return finish(created, new NewObjects(ownership, this, steps).of(created), steps);
    } else if (origin instanceof NewArray array) {
      return finish(array, List.of(NewObjects.of(array)), steps);
    }
    return Alternatives.UNKNOWN;
  }

  private List<Lineage> traceCaptured(Captured captured, int steps) {
    Code parent = code.parent();
    Closure closure = code.closure();
    if (parent == null || closure == null) {
      return Alternatives.UNKNOWN;
    }
    if (outer == null) {
      outer = new LineageTracer(ownership, visit, parent, false);
    }
    return outer.trace(closure.operands().get(captured.index()), steps);
  }

  private List<Lineage> traceField(FieldRead read, int steps) {
    FieldDecl field = facts.program().field(read.field());
    Value receiver = read.receiver();
    if (field == null) {
      return Alternatives.UNKNOWN;
    }
    return receiver == null
        ? List.of(ownership.results.ofStaticField(field))
        : each(Lineage.ofField(field, Lineage.UNKNOWN), receiver, steps);
  }

  /** The chain, set on each lineage of the value. */
  List<Lineage> each(Lineage chain, Value root, int steps) {
    Alternatives all = new Alternatives();
    for (Lineage lineage : trace(root, steps)) {
      all.add(chain.on(lineage));
    }
    return all.toList();
  }

  /** Takes into account what the rest of the body does with a new object. */
  private List<Lineage> finish(Op creation, List<Lineage> lineages, int steps) {
    boolean anyNew = false;
    for (Lineage lineage : lineages) {
      anyNew |= lineage.holder().isNew();
    }
    if (!anyNew) {
      return lineages;
    }
    NewObjects creations = new NewObjects(ownership, this, steps);
    boolean kept = forCaller && ownership.retention.isKeptBesidesReturn(creation, this);
    Alternatives all = new Alternatives();
    for (Lineage lineage : lineages) {
      if (kept && lineage.holder().isNew()) {
        all.add(creations.kept(creation, lineage));
      } else if (lineage.isNew()) {
        all.addAll(creations.filled(creation, lineage));
      } else {
        all.add(lineage);
      }
    }
    return all.toList();
  }

  List<Lineage> asReturned(Call call) {
    return inCaller(resultOf(call), call, MAX_STEPS);
  }

  List<Lineage> resultOf(Call call) {
    return resultOf(call, MAX_STEPS);
  }

  private List<Lineage> resultOf(Call call, int steps) {
    return ownership.results.of(call, this, steps);
  }

  private List<Lineage> inCaller(List<Lineage> inCallee, Call call, int steps) {
    Alternatives all = new Alternatives();
    for (Lineage lineage : inCallee) {
      Value operand = operandFor(lineage.root(), call);
      if (operand == null) {
        all.add(lineage);
      } else {
        boolean fromStream = lineage.kind() == Lineage.Kind.COPY;
        all.addAll(each(lineage, fromStream ? pastStreams(operand) : operand, steps));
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

  public @Nullable CallContext calleeOf(Invocation call) {
    return calleeOf(call, MAX_STEPS);
  }

  /** The method that runs, as far as the receiver's class is known; null if it has no body. */
  @Nullable CallContext calleeOf(Invocation call, int steps) {
    MethodDecl declared = visit.depth == 0 ? null : facts.program().method(call.method());
    if (declared == null) {
      return null;
    }
    boolean virtual = Calls.isVirtual(call, declared);
    boolean classMatters = virtual || (!declared.owner().isFinal() && makesCalls(declared));
    String selfType = classMatters ? receiverType(call, steps) : call.method().owner();
    MethodDecl target = facts.calls().targetOf(call, selfType);
    return target == null || target.body() == null
        ? null
        : new CallContext(target, selfType, visit.depth - 1);
  }

  private static boolean makesCalls(MethodDecl method) {
    for (Op op : method.ops()) {
      if (op instanceof Call || op instanceof Closure) {
        return true;
      }
    }
    return false;
  }

  public String receiverType(Invocation call) {
    return receiverType(call, MAX_STEPS);
  }

  String receiverType(Invocation call, int steps) {
    Value receiver = call.receiver();
    String stated = call.method().owner();
    if (receiver == null || receiver instanceof FieldRead || receiver instanceof ArrayRead) {
      // Whoever holds the object, its class is not known.
      return stated;
    }
    String exact = null;
    for (Lineage lineage : trace(receiver, steps)) {
      String type = isOwnSelf(lineage) ? visit.selfType : lineage.type();
      if (lineage.kind() != Lineage.Kind.NULL) {
        if (type == null || (exact != null && !exact.equals(type))) {
          return stated;
        }
        exact = type;
      }
    }
    return exact != null && facts.program().isSubtype(exact, stated) ? exact : stated;
  }

  boolean isOwnSelf(Lineage lineage) {
    return lineage.kind() == Lineage.Kind.SELF
        && visit.method.owner().name().equals(lineage.type());
  }

  /** The lineage as a caller can use it, to whom an enclosing instance is unknown. */
  public Lineage withoutEnclosingInstance(Lineage lineage) {
    Lineage root = lineage.root();
    return root.kind() == Lineage.Kind.SELF && !isOwnSelf(root)
        ? lineage.on(Lineage.UNKNOWN)
        : lineage;
  }
}
