package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one call hands to its caller, on each of the callee's paths. */
public final class CallResult {
  private final Call call;
  private final Code code;
  private final Facts facts;
  private final Ownership ownership;
  private @Nullable List<Lineage> lineages;

  public CallResult(Call call, Code code, Facts facts) {
    this.call = call;
    this.code = code;
    this.facts = facts;
    this.ownership = Ownership.of(facts);
  }

  /** This traces the call's operands too, so what the callee alone shows is asked first. */
  private List<Lineage> lineages() {
    if (lineages == null) {
      lineages = ownership.asReturned(call, code);
    }
    return lineages;
  }

  /** Whether the call is worth following, judged before its callee's body is read. */
  public static boolean mayBeOne(Call call, Facts facts) {
    if (call.users().isEmpty()
        || TypeNames.isScalar(call.type())
        || call.method().isConstructor()) {
      return false;
    }
    return Convention.GETTER.matches(call.method().name())
        || (TypeNames.isJdk(call.method().owner())
            ? call.receiver() != null && facts.api().has(call.method(), MethodTrait.COPIES)
            : call.arguments().isEmpty());
  }

  public Call call() {
    return call;
  }

  /** Whether its name presents the result as a property, not as something made on request. */
  public boolean looksLikeProperty() {
    String name = call.method().name();
    if (Convention.GETTER.matches(name)) {
      return !Convention.OPERATION.matches(name);
    }
    MethodDecl method = facts.program().method(call.method());
    return method != null && facts.accessors().fieldNamedBy(method) != null;
  }

  /** Whether some path copies a part of the receiver or static state, as opposed to cloning it. */
  public boolean copiesState() {
    for (Lineage result : ownership.resultOf(call, code)) {
      Lineage copy = result.backing();
      if (copy.kind() == Lineage.Kind.COPY
          && (copy.rootField() != null
              || (copy.is(Lineage.Mark.WHOLE) && !copy.is(Lineage.Mark.CLONED)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether some path gives a copy, as opposed to an object that is built afresh. */
  public boolean isCopy() {
    for (Lineage lineage : lineages()) {
      if (lineage.backing().kind() == Lineage.Kind.COPY) {
        return true;
      }
    }
    return false;
  }

  /** Whether every path gives a new object, null, or a constant that stands for "nothing". */
  public boolean isAlwaysNew() {
    // A part or view of a copy is judged where that copy is handed out.
    if (!makesSomething()) {
      return false;
    }
    boolean some = false;
    for (Lineage lineage : lineages()) {
      if (ownership.isDetached(lineage)) {
        some = true;
      } else if (!standsForNothing(lineage)) {
        return false;
      }
    }
    return some;
  }

  /**
   * Whether it gives the live object where there is one, and otherwise a blank that nobody keeps.
   */
  public boolean isNewWhenAbsent() {
    if (!hasBlankArgument() && !makesSomething()) {
      return false;
    }
    boolean blank = false;
    boolean live = false;
    for (Lineage lineage : lineages()) {
      if (!lineage.holder().isNew()) {
        live |= lineage.kind() != Lineage.Kind.NULL;
      } else if (lineage.kind() == Lineage.Kind.FRESH) {
        blank |= lineage.is(Lineage.Mark.EMPTY) || stateField() != null;
      } else if (lineage.isNew()) {
        return false;
      }
    }
    return blank && live && !choosesByFlag();
  }

  /** Whether every path copies all elements of something, unless there are none. */
  public boolean copiesAllElements() {
    boolean some = false;
    for (Lineage result : ownership.resultOf(call, code)) {
      Lineage copy = result.backing();
      if (copy.is(Lineage.Mark.WHOLE) && copy.isNew() && !isFreeCopy(copy)) {
        some = true;
      } else if (!standsForNothing(result)) {
        return false;
      }
    }
    return some;
  }

  /** The receiver's field or the static field that the result stems from, if it is always one. */
  public @Nullable FieldDecl stateField() {
    FieldDecl state = null;
    for (Lineage result : ownership.resultOf(call, code)) {
      FieldDecl field = standsForNothing(result) ? null : result.rootField();
      boolean own = result.root().kind() == Lineage.Kind.SELF || result.root().field() != null;
      if (field != null && own && !TypeNames.isJdk(field.owner().name())) {
        if (state != null && state != field) {
          return null;
        }
        state = field;
      }
    }
    return state;
  }

  /** Whether the body that was read is a default, or a subclass in sight hands out live state. */
  public boolean mayBeOverridden() {
    MethodDecl target = ownership.targetOf(call, code);
    Value receiver = call.receiver();
    if (target == null
        || receiver == null
        || call.isViaSuper()
        || TypeNames.isJdk(target.owner().name())
        || !Calls.isOverridable(target)
        || facts.origins().single(receiver) instanceof New) {
      return false;
    }
    return (target.owner().has(Modifier.ABSTRACT)
            && Ownership.allAre(ownership.returnedBy(target), Lineage.Mark.EMPTY))
        || hasLiveOverride(target, facts.nestOf(target.owner()))
        || hasLiveOverride(target, facts.nestOf(code.method().owner()));
  }

  private boolean hasLiveOverride(MethodDecl target, Nest nest) {
    for (TypeDecl type : nest.types()) {
      MethodDecl override = type.method(target.name(), target.parameterTypes());
      if (override != null
          && override != target
          && facts.program().isSubtype(type.name(), call.method().owner())) {
        for (Lineage result : ownership.returnedBy(override)) {
          if (!result.holder().isNew() && !result.is(Lineage.Mark.READ_ONLY)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the callee builds its result, and first tests an argument that is unknown here. */
  public boolean dependsOnArguments() {
    MethodDecl target = call.arguments().isEmpty() ? null : ownership.targetOf(call, code);
    Body body = target == null || looksLikeProperty() ? null : target.body();
    for (Op op : body == null ? List.<Op>of() : body.ops()) {
      if (op instanceof Branch test) {
        return test.left() instanceof Parameter tested
            && !(call.arguments().get(tested.index()) instanceof Constant
                && test.right() instanceof Constant);
      }
    }
    return false;
  }

  /** The setter of the same property that accepts the result. */
  public @Nullable MethodDecl setter() {
    String setter = PropertyNames.setterFor(call.method().name());
    Program program = facts.program();
    for (String ancestor : program.ancestry(call.method().owner())) {
      TypeDecl type = call.arguments().isEmpty() ? program.type(ancestor) : null;
      for (MethodDecl method : type == null ? List.<MethodDecl>of() : type.methods(setter)) {
        if (!method.isPrivate()
            && method.isStatic() == (call.receiver() == null)
            && facts.accessors().isSetter(method)
            && program.isSubtype(call.type(), method.parameterTypes().get(0))) {
          return method;
        }
      }
    }
    return null;
  }

  private boolean makesSomething() {
    for (Lineage result : ownership.resultOf(call, code)) {
      if (result.holder().isNew()) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code getOrDefault(key, new ArrayList<>())}. */
  private boolean hasBlankArgument() {
    for (Value argument : call.arguments()) {
      if (argument instanceof New && argument.users().size() == 1) {
        return true;
      }
    }
    return false;
  }

  /** A getter that is switched off hands out a dummy on purpose. */
  private boolean choosesByFlag() {
    MethodDecl target = ownership.targetOf(call, code);
    for (Op op : target == null ? List.<Op>of() : target.ops()) {
      if (op instanceof Branch test
          && (test.left() instanceof FieldRead || test.left() instanceof Parameter)
          && TypeNames.BOOLEAN.equals(test.left().type())) {
        return true;
      }
    }
    return false;
  }

  /** {@code copyOf} returns its argument if that is unmodifiable already. */
  private boolean isFreeCopy(Lineage copy) {
    Lineage source = copy.source();
    FieldDecl field = source == null ? null : source.field();
    return copy.is(Lineage.Mark.READ_ONLY) && field != null && ownership.holdsOnlyReadOnly(field);
  }

  private boolean standsForNothing(Lineage lineage) {
    FieldDecl field = lineage.field();
    if (field != null && field.isStatic() && field.isFinal() && !lineage.is(Lineage.Mark.EMPTY)) {
      List<Lineage> constant = ownership.storedIn(field);
      return Ownership.allAre(constant, Lineage.Mark.EMPTY)
          && (TypeNames.isArray(field.type())
              || Ownership.allAre(constant, Lineage.Mark.READ_ONLY));
    }
    return lineage.kind() == Lineage.Kind.NULL
        || lineage.is(Lineage.Mark.EMPTY)
        || (field != null && TypeNames.isArray(field.type()) && returnsOnlyWhenEmpty(field));
  }

  /** {@code data.length == 0 ? data : data.clone()}. */
  private boolean returnsOnlyWhenEmpty(FieldDecl array) {
    MethodDecl target = ownership.targetOf(call, code);
    boolean tested = false;
    for (Op op : target == null ? List.<Op>of() : target.ops()) {
      if (op instanceof Branch test
          && test.right() instanceof Constant constant
          && !constant.isNull()) {
        if (!(constant.isNumber(0)
            && test.left() instanceof Computation length
            && length.operator() == Computation.Operator.ARRAY_LENGTH
            && facts.origins().ownField(length.operands().get(0)) == array)) {
          return false;
        }
        tested = true;
      }
    }
    return tested;
  }
}
