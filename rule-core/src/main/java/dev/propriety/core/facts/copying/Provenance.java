package dev.propriety.core.facts.copying;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a value that a copy stores comes from. */
public final class Provenance {
  /** How the value relates to the source's field, from closest to furthest. */
  private enum Relation {
    SAME_OBJECT,
    COPY,
    COMPUTED
  }

  private static final int MAX_STEPS = 48;

  private final Set<FieldDecl> fields = new LinkedHashSet<>();
  private final Set<Value> reads = new HashSet<>();
  private Relation relation = Relation.SAME_OBJECT;
  private boolean constant = true;
  private boolean onlyNull = true;
  private boolean onlyBlank = true;
  private boolean hasArgument;
  private boolean isCopied;
  private boolean fromCaller;
  private boolean copiesTopLevelOnly = true;
  private int steps;
  private final Value stored;
  private final CopyFrame storing;

  private Provenance(Value stored, CopyFrame storing) {
    this.stored = stored;
    this.storing = storing;
  }

  static Provenance of(Value value, CopyFrame frame) {
    Provenance provenance = new Provenance(value, frame);
    provenance.trace(value, frame, Relation.SAME_OBJECT);
    return provenance;
  }

  /** The source's field, if the value is that field or a plain copy of it, and of no other. */
  public @Nullable FieldDecl onlyField() {
    return fields.size() == 1 && relation != Relation.COMPUTED ? fields.iterator().next() : null;
  }

  /** The fields of the source that have a part in the value. */
  public Set<FieldDecl> inputs() {
    return Collections.unmodifiableSet(fields);
  }

  /** The source's field, if the value is the object in it or a view of that, or else empty. */
  public @Nullable FieldDecl backingField() {
    return BackingFields.of(stored, storing);
  }

  /** Whether it restricts what can be done with the {@link #backingField}. */
  public boolean isReadOnlyView() {
    return BackingFields.isReadOnlyView(stored, storing);
  }

  public boolean dependsOn(FieldDecl field) {
    return fields.contains(field);
  }

  /** Whether it is the very object in that field of the source, unless it is a fallback. */
  public boolean isSameObjectAs(FieldDecl field) {
    return relation == Relation.SAME_OBJECT && onlyField() == field;
  }

  /** Whether it is a new array or collection with the very elements of that field of the source. */
  public boolean hasSameElementsAs(FieldDecl field) {
    return relation == Relation.COPY && copiesTopLevelOnly && onlyField() == field;
  }

  /** Whether a catalogued copy is made on the way. */
  public boolean isCopied() {
    return isCopied;
  }

  public boolean isConstant() {
    return constant;
  }

  /** Whether it is null, or an empty collection such as {@code List.of()}. */
  public boolean isNullOrEmpty() {
    return onlyBlank && steps <= MAX_STEPS;
  }

  /** Whether an argument of the copying method has a part in it. */
  public boolean hasArgument() {
    return hasArgument;
  }

  public boolean isNull() {
    return onlyNull;
  }

  /** Whether a caller of the code that stores it had a say in it, beyond supplying a default. */
  boolean isFromCaller() {
    return fromCaller;
  }

  /** Whether one and the same read of the source feeds both values. */
  public boolean sharesAReadWith(Provenance other) {
    return !Collections.disjoint(reads, other.reads);
  }

  private void trace(Value value, CopyFrame frame, Relation soFar) {
    for (Value origin : frame.facts.origins().of(value)) {
      if (++steps > MAX_STEPS) {
        relation = Relation.COMPUTED;
        constant = false;
        onlyNull = false;
        return;
      }
      Value passed = frame.argumentFor(origin);
      if (passed != null && frame.caller != null) {
        fromCaller |= !frame.caller.suppliesDefaultsTo(frame);
        trace(passed, frame.caller, soFar);
      } else if (origin instanceof Constant literal) {
        onlyNull &= literal.isNull();
        onlyBlank &= literal.isNull();
      } else {
        constant = false;
        onlyNull = false;
        onlyBlank &=
            origin instanceof Call call
                && call.operands().isEmpty()
                && (frame.facts.api().has(call.method(), MethodTrait.EMPTY)
                    || frame.facts.api().has(call.method(), MethodTrait.HOLDS_ARGUMENTS));
        traceOrigin(origin, frame, soFar);
      }
    }
  }

  private void traceOrigin(Value origin, CopyFrame frame, Relation soFar) {
    FieldDecl field = frame.sourceFieldOf(origin);
    if (field != null) {
      boolean live = frame.facts.accessors().fieldReadBy(origin) == field;
      copiesTopLevelOnly &= live;
      fields.add(field);
      reads.add(origin);
      relation = further(relation, live ? soFar : further(soFar, Relation.COPY));
    } else if (origin instanceof Invocation invocation) {
      Relation step = further(soFar, relationThrough(invocation, frame, soFar));
      for (Value operand : invocation.operands()) {
        if (!isLength(operand)) {
          trace(operand, frame, step);
        }
      }
    } else if (origin instanceof Op op) {
      for (Value operand : op.operands()) {
        trace(operand, frame, Relation.COMPUTED);
      }
    } else if (origin instanceof Parameter || frame.roleOf(origin) == CopyFrame.Role.SOURCE) {
      // Another argument, or the source as a whole, has a part in it.
      relation = Relation.COMPUTED;
      hasArgument |= origin instanceof Parameter;
    }
  }

  private Relation relationThrough(Invocation invocation, CopyFrame frame, Relation soFar) {
    MethodRef method = invocation.method();
    boolean catalogued = frame.facts.api().has(method, MethodTrait.COPIES);
    isCopied |= catalogued;
    copiesTopLevelOnly &= catalogued && soFar == Relation.SAME_OBJECT;

    boolean copies =
        catalogued
            || (invocation instanceof New && isMadeFromAnObject(method))
            || Convention.COPYING_HELPER.matches(method.name())
            // The inner step of new Date(other.getTime()).
            || (soFar == Relation.COPY && invocation.operands().size() == 1);
    return copies ? Relation.COPY : Relation.COMPUTED;
  }

  /** An int argument is a capacity, as in {@code new ArrayList<>(other.size())}. */
  private static boolean isMadeFromAnObject(MethodRef constructor) {
    return !constructor.parameterTypes().contains(TypeNames.INT);
  }

  private static boolean isLength(Value value) {
    return value instanceof Computation computation
        && computation.operator() == Computation.Operator.ARRAY_LENGTH;
  }

  private static Relation further(Relation one, Relation other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
