package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rules.fields.InPlaceOperations;
import dev.propriety.core.rules.fields.MutableContents;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static, changeable value that a getter hands out as its object's own. */
final class SharedDefault {
  /** How many constructors and setters a default is passed through. */
  private static final int MAX_DEPTH = 3;

  private final MethodDecl getter;
  private final Facts facts;
  private final Set<FieldDecl> found = new HashSet<>();

  private SharedDefault(MethodDecl getter, Facts facts) {
    this.getter = getter;
    this.facts = facts;
  }

  /**
   * Not for an empty buffer, which has nothing to change, nor a library's collection, which may be
   * frozen.
   */
  static boolean isPossibleFor(MethodDecl getter, Facts facts) {
    String type = getter.returnType();
    MutableTypes types = MutableTypes.of(facts);
    return !facts.api().has(type, TypeTrait.CURSOR_TYPE)
        && (TypeNames.isJdk(type) || !types.isCollection(type))
        && (types.isMutableValue(type) || InPlaceOperations.mayExistOn(type, facts));
  }

  /** The static field whose value the class stores in the field that the getter returns. */
  static @Nullable FieldDecl storedIn(FieldDecl field, MethodDecl getter, Facts facts) {
    SharedDefault search = new SharedDefault(getter, facts);
    List<Site<FieldWrite>> writes = facts.nestOf(getter.owner()).writesOf(field);
    if (field.owner() != getter.owner()) {
      writes.addAll(facts.writesOf(field));
    }
    for (Site<FieldWrite> write : writes) {
      if (facts.origins().isOwn(write.op())) {
        search.follow(write.op().value(), write.code(), MAX_DEPTH);
      }
    }
    return search.onlyOne();
  }

  /** The static field whose value the result can be, as in {@code own != null ? own : DEFAULT}. */
  static @Nullable FieldDecl returnedAs(Value result, Code getter, Facts facts) {
    SharedDefault search = new SharedDefault(getter.method(), facts);
    search.follow(result, getter, 0);
    return search.onlyOne();
  }

  private void follow(Value value, Code code, int depth) {
    for (Value origin : facts.origins().of(value)) {
      if (origin instanceof Call call
          && facts.api().has(call.method(), MethodTrait.FALLS_BACK)
          && depth >= 0) {
        follow(call.operands().get(call.operands().size() - 1), code, depth - 1);
      } else if (origin instanceof Parameter parameter) {
        followIntoCallers(parameter, code, depth);
      } else if (origin instanceof FieldRead || origin instanceof Call) {
        for (Lineage lineage : Ownership.of(facts).of(origin, code)) {
          offer(lineage);
        }
      }
    }
  }

  /**
   * Only what an object passes to itself is its default: {@code this(USUAL)}, {@code setX(USUAL)}.
   */
  private void followIntoCallers(Parameter parameter, Code code, int depth) {
    CallerWalk<Parameter> walk = facts.callerWalk();
    if (depth > 0 && !code.isDeferred()) {
      walk.climb(code, parameter);
    }
    for (CallerWalk.Caller<Parameter> caller : walk) {
      Value argument = caller.operandFor(parameter);
      if (argument != null
          && caller.op() instanceof Call call
          && facts.origins().isThis(call.receiver())) {
        follow(argument, caller.code(), depth - 1);
      }
    }
  }

  private void offer(Lineage lineage) {
    FieldDecl shared =
        lineage.kind() == Lineage.Kind.FIELD && !lineage.is(Lineage.Mark.READ_ONLY)
            ? lineage.field()
            : null;
    if (shared != null
        && shared.isStatic()
        && !TypeNames.isJdk(shared.owner().name())
        && isNeverReplaced(shared)) {
      found.add(shared);
    }
  }

  /**
   * A static field that is assigned at run time holds the current one of something, not a default.
   */
  private boolean isNeverReplaced(FieldDecl shared) {
    if (shared.isFinal()) {
      return true;
    }
    for (Site<FieldWrite> write : facts.writesOf(shared)) {
      if (!write.method().name().equals(MethodRef.CLASS_INITIALISER)) {
        return false;
      }
    }
    return shared.isPrivate();
  }

  /** A field that takes one of several constants names a kind, as an enum would. */
  private @Nullable FieldDecl onlyOne() {
    FieldDecl only = found.size() == 1 ? found.iterator().next() : null;
    return only != null && canBeChanged(only) ? only : null;
  }

  private boolean canBeChanged(FieldDecl shared) {
    String type = getter.returnType();
    return MutableTypes.of(facts).isMutableValue(type)
        ? MutableContents.areStoredIn(shared, facts)
        : MutableContents.mutatorOfValueIn(shared, type, facts) != null;
  }
}
