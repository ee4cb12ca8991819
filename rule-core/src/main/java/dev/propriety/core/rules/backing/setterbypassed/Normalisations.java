package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Objects;

/** Whether a value is another one clamped, trimmed, defaulted or copied. */
record Normalisations(Facts facts) {
  /** How the value was changed; a later constant stands for the earlier ones too. */
  enum Kind {
    NONE,
    /** Only null is replaced. */
    DEFAULT,
    COPY,
    /** Clamped, trimmed or replaced under a test. */
    ADJUST;

    Kind or(Kind other) {
      return other.compareTo(this) > 0 ? other : this;
    }
  }

  private static final int MAX_DEPTH = 3;

  /** What becomes of the carried value before this write, or this call that leads to one. */
  Kind before(Op store, ValueWalk.Carrier carrier, FieldDecl field) {
    Body body = carrier.body();
    Kind kind = Kind.NONE;
    for (Value stored :
        store instanceof FieldWrite write ? List.of(write.value()) : ((Call) store).arguments()) {
      if (carrier.derived().contains(stored) || store instanceof FieldWrite) {
        kind = kind.or(of(stored, store, carrier.value(), body, MAX_DEPTH));
      }
    }
    // f = x; if (f > max) f = max;
    for (Op test : PathCondition.of(store, body).nearestTests()) {
      if (test instanceof Branch bound
          && !bound.testsEquality()
          && facts.origins().ownField(bound.left()) == field
          && !carrier.derived().contains(test)) {
        kind = Kind.ADJUST;
      }
    }
    return kind;
  }

  /** Whether the JDK's methods or a concatenation make the stored text out of the carried text. */
  boolean rewritesText(FieldWrite store, ValueWalk.Carrier carrier) {
    for (Value origin :
        store.field().type().equals(TypeNames.STRING)
            ? facts.origins().of(store.value())
            : List.<Value>of()) {
      // intern() and toString() give the same text.
      boolean rewrites =
          origin instanceof Call call
              ? !Calls.leavesJdk(call) && !call.operands().equals(List.of(carrier.value()))
              : origin instanceof Computation;
      if (rewrites && carrier.derived().contains(origin)) {
        return true;
      }
    }
    return false;
  }

  /** How a value that is stored or returned differs from the source. A new unit does not count. */
  private Kind of(Value result, Op use, Value source, Body body, int depth) {
    Kind kind = Kind.NONE;
    for (Value origin : facts.origins().of(result)) {
      boolean replaces = !(origin instanceof Constant constant && constant.isNull());
      if (facts.origins().inputsOf(origin, body).include(source).isPossible()) {
        kind =
            origin instanceof Invocation call ? kind.or(ofCall(call, source, body, depth)) : kind;
        replaces = origin instanceof Call cut && facts.api().has(cut.method(), MethodTrait.CUTS);
      }
      Op choice = result instanceof Merge merge ? merge : use;
      for (Op test : replaces ? PathCondition.of(choice, body).nearestTests() : List.<Op>of()) {
        if (facts.origins().inputsOf(test, body).include(source).isYes()) {
          kind = kind.or(facts.origins().isNullTest(test, source) ? Kind.DEFAULT : Kind.ADJUST);
        }
      }
    }
    return kind;
  }

  private Kind ofCall(Invocation call, Value source, Body body, int depth) {
    ApiMethod api = facts.api().of(call.method());
    boolean sameType = Objects.equals(source.type(), call.type());
    if (api.has(MethodTrait.NORMALISES)) {
      return Kind.ADJUST;
    }
    // As in new Date(date.getTime()) and point.copy().
    if (api.has(MethodTrait.COPIES)
        || (sameType
            && (call instanceof New || Convention.COPY_METHOD.matches(call.method().name())))) {
      return Kind.COPY;
    }
    Kind kind = Kind.NONE;
    for (Value operand :
        depth > 0 && (sameType || api.has(MethodTrait.VIEW)) ? call.operands() : List.<Value>of()) {
      kind =
          operand instanceof Invocation
              ? kind.or(of(operand, call, source, body, depth - 1))
              : kind;
    }
    int index = call.arguments().indexOf(source);
    Code helper =
        depth > 0 && index >= 0 && Calls.leavesJdk(call) ? facts.calls().codeRunBy(call) : null;
    if (helper == null || index >= helper.body().parameters().size()) {
      return kind;
    }
    Parameter passed = helper.body().parameters().get(index);
    for (Op op :
        passed.type().equals(call.method().returnType()) ? helper.body().ops() : List.<Op>of()) {
      Value result = op instanceof Return exit ? exit.value() : null;
      kind = result == null ? kind : kind.or(of(result, op, passed, helper.body(), depth - 1));
    }
    return kind;
  }
}
