package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whose object a value is: live state, an argument, a copy, a view or something new. */
public final class Ownership {
  final Facts facts;
  final EscapeAnalysis retention;
  private final Summaries<List<Lineage>> results = new Results();
  private final Map<Body, LineageTracer> tracers = new HashMap<>();
  private final Map<FieldDecl, List<Lineage>> contents = new HashMap<>();
  private final Map<String, Implementations> implementations = new HashMap<>();

  /** The least depth that the summary in progress has had left; negative once it ran out. */
  int lowestDepth;

  private Ownership(Facts facts) {
    this.facts = facts;
    this.retention = new EscapeAnalysis(this, facts);
  }

  public static Ownership of(Facts facts) {
    Ownership known = facts.recall(Ownership.class);
    return known != null ? known : facts.remember(new Ownership(facts));
  }

  /** Every origin that the value can have; never none. A lambda's own parameters are unknown. */
  public List<Lineage> of(Value value, Code code) {
    return tracerOf(code).trace(value);
  }

  /** Whether the value is, on every path, an object that this code or a callee has just made. */
  public Answer isJustCreated(Value value, Code code) {
    Answer created = Answer.NO;
    for (Lineage lineage : of(value, code)) {
      if (lineage.kind() == Lineage.Kind.UNKNOWN) {
        created = Answer.UNKNOWN;
      } else if (lineage.isNew()) {
        created = created.isNo() ? Answer.YES : created;
      } else if (lineage.kind() != Lineage.Kind.NULL) {
        return Answer.NO;
      }
    }
    return created;
  }

  /** What the method's body returns. A new object that it also stores is not new to the caller. */
  public List<Lineage> returnedBy(MethodDecl method) {
    return returnedBy(CallContext.of(method));
  }

  List<Lineage> returnedBy(CallContext visit) {
    return results.of(visit, 0);
  }

  void reach(int depth) {
    lowestDepth = Math.min(lowestDepth, depth);
  }

  /** Like {@link #of}, but before the code goes on to put anything into the call's result. */
  public List<Lineage> asReturned(Call call, Code code) {
    return tracerOf(code).asReturned(call);
  }

  /** What the call returns, relative to the callee: {@code SELF} is the call's receiver. */
  public List<Lineage> resultOf(Call call, Code code) {
    return new ReturnValues(tracerOf(code)).of(call);
  }

  /** The method that the call runs, as far as its receiver's class is known; null if unreadable. */
  public @Nullable MethodDecl targetOf(Call call, Code code) {
    CallContext callee = tracerOf(code).calleeOf(call);
    return callee == null ? null : callee.method();
  }

  /** As {@link #targetOf}, or else the one body that all known implementations share. */
  public @Nullable MethodDecl implementationOf(Call call, Code code) {
    MethodDecl target = targetOf(call, code);
    for (CallContext callee :
        target == null ? Callees.of(call, tracerOf(code)).all() : List.<CallContext>of()) {
      if (target != null && target != callee.method()) {
        return null;
      }
      target = callee.method();
    }
    return target;
  }

  /** The classes that a value of the type can have, as far as they can be listed. */
  public List<String> classesOf(String type) {
    return implementationsOf(type).classes();
  }

  Implementations implementationsOf(String type) {
    Implementations known = implementations.get(type);
    if (known == null) {
      known = new Implementations(type, facts);
      implementations.put(type, known);
    }
    return known;
  }

  /**
   * Every value that the field's own nest stores in it, each relative to the method that stores it.
   * A field that is never assigned holds null.
   */
  public List<Lineage> storedIn(FieldDecl field) {
    List<Lineage> stored = contents.get(field);
    if (stored == null) {
      stored = collectStored(field);
      contents.put(field, stored);
    }
    return stored;
  }

  /** Like {@link #storedIn}, with an unknown value if other code or a framework can store one. */
  public List<Lineage> heldBy(FieldDecl field) {
    Exposure exposure = Exposure.of(facts);
    if (field.isFinal()
        || (field.isPrivate()
            && !exposure.isManaged(field)
            && !exposure.isManaged(field.owner()))) {
      return storedIn(field);
    }
    Alternatives held = new Alternatives();
    held.addAll(storedIn(field));
    held.add(Lineage.UNKNOWN);
    return held.toList();
  }

  /** Whether the field holds a read-only value whenever it is not null. */
  public boolean holdsOnlyReadOnly(FieldDecl field) {
    return facts.api().has(field.type(), TypeTrait.READ_ONLY_TYPE)
        || allAre(heldBy(field), Lineage.Mark.READ_ONLY);
  }

  /** Whether some of the values are not null, and all those bear the mark. */
  public static boolean allAre(List<Lineage> lineages, Lineage.Mark mark) {
    boolean some = false;
    for (Lineage lineage : lineages) {
      if (lineage.kind() != Lineage.Kind.NULL) {
        if (!lineage.is(mark)) {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  /** Whether it is a new object, or a view or part of one that nothing older shares. */
  public boolean isDetached(Lineage lineage) {
    Lineage source = lineage.source();
    if (lineage.isNew() || source == null) {
      return lineage.isNew();
    }
    if (!source.holder().isNew() || !isDetached(source)) {
      return false;
    }
    FieldDecl field = lineage.field();
    if (field != null) {
      return ownsPart(source, field);
    }
    return lineage.kind() == Lineage.Kind.VIEW || source.is(Lineage.Mark.DEEP);
  }

  private boolean ownsPart(Lineage holder, FieldDecl field) {
    if (holder.is(Lineage.Mark.CLONED)) {
      return isReplacedByClone(field);
    }
    boolean givenOnlyNewObjects = holder.isNew() && isSelfContained(holder);
    if (!givenOnlyNewObjects && !field.isPrivate() && !field.isFinal()) {
      return false;
    }
    boolean assigned = false;
    for (Lineage stored : storedIn(field)) {
      boolean given = stored.kind() == Lineage.Kind.PARAMETER && givenOnlyNewObjects;
      if (given || isSelfContained(stored)) {
        assigned = true;
      } else if (stored.kind() != Lineage.Kind.NULL) {
        return false;
      }
    }
    // A copy from the catalogue shows nothing of how its fields were filled.
    return assigned && (holder.type() != null || !holder.isNew());
  }

  private static boolean isSelfContained(Lineage lineage) {
    Lineage backing = lineage.backing();
    Lineage kept = backing.kind() == Lineage.Kind.WRAPPER ? backing.source() : null;
    return backing.isNew() && (kept == null || isSelfContained(kept));
  }

  private boolean isReplacedByClone(FieldDecl field) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (JavaMethods.isClone(write.method().ref()) && !facts.origins().isOwn(write.op())) {
        for (Lineage stored : of(write.op().value(), write.code())) {
          if (isSelfContained(stored)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<Lineage> collectStored(FieldDecl field) {
    Nest nest = facts.nestOf(field.owner());
    List<Site<FieldWrite>> writes = nest.writesOf(field);
    Alternatives stored = new Alternatives();
    for (Site<FieldWrite> write : writes) {
      stored.addAll(of(write.op().value(), write.code()));
    }
    if (!nest.isComplete()) {
      stored.add(Lineage.UNKNOWN);
    } else if (writes.isEmpty()) {
      stored.add(Lineage.NULL);
    }
    return stored.toList();
  }

  public LineageTracer tracerOf(Code code) {
    LineageTracer tracer = tracers.get(code.body());
    if (tracer == null) {
      tracer = new LineageTracer(this, CallContext.of(code.method()), code, false);
      tracers.put(code.body(), tracer);
    }
    return tracer;
  }

  private final class Results extends Summaries<List<Lineage>> {
    Results() {
      super(Ownership.this);
    }

    @Override
    protected List<Lineage> compute(CallContext visit, int operand) {
      Code code = Code.of(visit.method());
      return code == null
          ? Alternatives.UNKNOWN
          : new LineageTracer(Ownership.this, visit, code, true).returned();
    }
  }
}
