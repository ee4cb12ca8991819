package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/** Whether a field is known to be given a mutable value, judging by what its class stores in it. */
public final class MutableContents {
  /** How many other fields and private constructors a value is followed through. */
  private static final int MAX_DEPTH = 3;

  private final Facts facts;

  private MutableContents(Facts facts) {
    this.facts = facts;
  }

  public static boolean areStoredIn(FieldDecl field, Facts facts) {
    return new MutableContents(facts).isGivenOne(field, MAX_DEPTH);
  }

  /** Whether anyone could still change the field's value if the field were final. */
  static boolean wouldStayOpen(FieldDecl field, Facts facts) {
    return MutableTypes.of(facts).isMutableValue(field.type())
        ? areStoredIn(field, facts)
        : field.isStatic() && mutatorOfValueIn(field, field.type(), facts) != null;
  }

  /** A method with which a holder of the field's value changes it, if the value's class has one. */
  public static @Nullable MethodDecl mutatorOfValueIn(FieldDecl field, String heldAs, Facts facts) {
    return InPlaceOperations.mayExistOn(heldAs, facts)
        ? new MutableContents(facts).mutatorOf(field, heldAs, MAX_DEPTH)
        : null;
  }

  private @Nullable MethodDecl mutatorOf(FieldDecl field, String heldAs, int depth) {
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      String exact = stored.isNew() && !stored.is(Lineage.Mark.READ_ONLY) ? stored.type() : null;
      FieldDecl alias =
          stored.kind() == Lineage.Kind.FIELD && depth > 0 ? constantBehind(stored) : null;
      MethodDecl mutator =
          exact != null
              ? InPlaceOperations.plainestOf(exact, heldAs, facts)
              : alias != null ? mutatorOf(alias, heldAs, depth - 1) : null;
      if (mutator != null) {
        return mutator;
      }
    }
    return null;
  }

  private boolean isGivenOne(FieldDecl field, int depth) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (isMutable(write.op().value(), write.code(), field.type(), depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMutable(Value value, Code code, String type, int depth) {
    Value origin = facts.origins().single(value);
    if (origin instanceof Call factory && Convention.CONCURRENT.matches(factory.method().name())) {
      return false;
    }
    if (origin instanceof NewArray array) {
      // Spares tracing the elements of a large table.
      return !(array.length() instanceof Constant length && length.isNumber(0));
    }
    if (origin instanceof Call call && JavaMethods.listsEnumConstants(call, facts.program())) {
      return true;
    }
    for (Lineage lineage : Ownership.of(facts).of(value, code)) {
      if (isMutable(lineage, code, type, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMutable(Lineage lineage, Code code, String type, int depth) {
    if (lineage.is(Lineage.Mark.READ_ONLY)) {
      return false;
    }
    if (lineage.isNew()) {
      String exact = lineage.type();
      return TypeNames.isArray(type)
          ? !isEmpty(lineage)
          : exact == null || MutableTypes.of(facts).isMutableValue(exact);
    }
    return switch (lineage.kind()) {
      // Other views are synchronised or backed by something that is not ours to judge.
      case VIEW -> lineage.is(Lineage.Mark.FIXED_SIZE) && !isEmpty(lineage);
      case FIELD -> {
        FieldDecl alias = constantBehind(lineage);
        yield depth > 0 && alias != null && isGivenOne(alias, depth - 1);
      }
      case PARAMETER -> depth > 0 && isPassedOne(code.method(), lineage.parameter(), type, depth);

      default -> false;
    };
  }

  /** All callers of a private constructor, an enum's among them, can be seen. */
  private boolean isPassedOne(MethodDecl method, int index, String type, int depth) {
    CallerWalk<MethodDecl> walk = facts.callerWalk();
    if (method.isPrivate()) {
      walk.climb(method, method);
    }
    for (CallerWalk.Caller<MethodDecl> caller : walk) {
      if (caller.op() instanceof Invocation call
          && isMutable(call.arguments().get(index), caller.code(), type, depth - 1)) {
        return true;
      }
    }
    return false;
  }

  /** An empty array, or a view or clone of one. */
  private boolean isEmpty(Lineage lineage) {
    Lineage source = lineage.source();
    FieldDecl constant = source == null ? null : constantBehind(source);
    return lineage.is(Lineage.Mark.EMPTY)
        || (lineage.is(Lineage.Mark.CLONED)
            && constant != null
            && Ownership.allAre(Ownership.of(facts).storedIn(constant), Lineage.Mark.EMPTY));
  }

  private static @Nullable FieldDecl constantBehind(Lineage lineage) {
    FieldDecl field = lineage.field();
    return field != null && field.isFinal() && !TypeNames.isJdk(field.owner().name())
        ? field
        : null;
  }
}
