package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether reading null, where a getter would give its default, does harm. Null is a legal value of
 * such a field, so less counts than for one that is filled on first use.
 */
record SkippedDefault(Facts facts, LazyGetter getter) {
  /** Whether this use goes wrong on null, and would work on the default. */
  boolean spoils(Op use, Value value) {
    if (use instanceof Call call && facts.origins().canBe(call.receiver(), value)) {
      // A change to the default would be lost, and an empty default has no element either.
      boolean looksUp =
          !call.arguments().isEmpty()
              && facts.api().has(call.method(), MethodTrait.LOOKS_UP)
              && !isText();
      return !looksUp
          && !Convention.SETTER.matches(call.method().name())
          && !facts.api().has(call.method(), MethodTrait.MUTATES);
    } else if (use instanceof Invocation call) {
      return !call.method().parameterTypes().contains(TypeNames.OBJECT);
    } else if (use instanceof Branch test) {
      return !test.testsEquality() || test.right() instanceof Constant;
    } else if (use instanceof Return || use instanceof FieldWrite || use instanceof Closure) {
      return false;
    }
    return isText()
        || !(use instanceof ArrayWrite
            || (use instanceof Computation text && text.operator() == Computation.Operator.CONCAT));
  }

  private boolean isText() {
    return getter.field().type().equals(TypeNames.STRING);
  }

  /** The reader assigns the field itself, or the class lets its callers ask whether it is set. */
  boolean isExpectedBy(MethodDecl reader) {
    for (Site<FieldAccess> access : accesses()) {
      MethodDecl method = access.method();
      boolean query =
          method != getter.method()
              && !method.isPrivate()
              && method.parameterTypes().isEmpty()
              && method.returnType().equals(TypeNames.BOOLEAN);
      if (access.op() instanceof FieldWrite ? method == reader : query && isTested(access)) {
        return true;
      }
    }
    return false;
  }

  /** Whether objects that their users cannot tell apart are unequal, or hash differently. */
  boolean breaksEquality(MethodDecl reader) {
    MethodDecl equals = reader.owner().method("equals", List.of(TypeNames.OBJECT));
    if (equals != null && callsGetter(equals) && (reader == equals || !readsField(equals))) {
      return true;
    }
    boolean hidden = !facts.accessors().settersOf(getter.field()).isEmpty();
    for (Site<FieldAccess> access : accesses()) {
      MethodDecl method = access.method();
      hidden &=
          method == getter.method()
              || JavaMethods.isEquals(method.ref())
              || JavaMethods.isHashCode(method.ref())
              || !(isTested(access) || facts.accessors().fieldReturnedBy(method) == getter.field());
    }
    return hidden && (hasLiteralDefault() || isPrintedAsDefault(reader.owner()));
  }

  /** An empty text or a zero stands for "none", and is no value that a user would set instead. */
  private boolean hasLiteralDefault() {
    for (Value result : results()) {
      Value chosen =
          result instanceof Call fallback && fallback.operands().size() == 2
              ? fallback.operands().get(1)
              : result;
      if (chosen instanceof Constant literal
          && !literal.isNull()
          && !"".equals(literal.value())
          && !literal.isNumber(0)
          && !literal.isNumber(-1)) {
        return true;
      }
    }
    return false;
  }

  /** Unequal objects then print alike. A fallback on a second field is no default of this one. */
  private boolean isPrintedAsDefault(TypeDecl type) {
    for (Value result : results()) {
      FieldDecl field = facts.origins().ownField(result);
      if (field != null && field != getter.field() && !field.isStatic()) {
        return false;
      }
    }
    MethodDecl toString = type.method("toString", List.of());
    return toString != null && Effects.of(facts).summaryOf(toString).runs(getter.method()).isYes();
  }

  private List<Value> results() {
    List<Value> results = new ArrayList<>();
    for (Op op : getter.method().ops()) {
      Value result = op instanceof Return exit ? exit.value() : null;
      if (result != null) {
        results.addAll(facts.origins().of(result));
      }
    }
    return results;
  }

  private boolean callsGetter(MethodDecl method) {
    for (Op op : method.ops()) {
      if (op instanceof Call call
          && call.arguments().isEmpty()
          && call.method().name().equals(getter.method().name())
          && facts.program().isSubtype(method.owner().name(), call.method().owner())) {
        return true;
      }
    }
    return false;
  }

  private boolean readsField(MethodDecl method) {
    for (Op op : method.ops()) {
      if (facts.origins().accesses(op, getter.field())) {
        return true;
      }
    }
    return false;
  }

  private boolean isTested(Site<FieldAccess> access) {
    for (Op use : facts.origins().usesOf(access.op())) {
      if (facts.origins().isNullTest(use, access.op())) {
        return true;
      }
    }
    return false;
  }

  private List<Site<FieldAccess>> accesses() {
    return facts.nestOf(getter.field().owner()).accessesOf(getter.field());
  }
}
