package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Whether a value is another one clamped, trimmed, defaulted or copied. */
final class Normalisations {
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

  private final Facts facts;

  Normalisations(Facts facts) {
    this.facts = facts;
  }

  /**
   * How {@code result} differs from {@code source}. A change of unit or type is no normalisation.
   */
  Kind between(Value source, Value result, Body body) {
    return between(source, result, body, MAX_DEPTH);
  }

  private Kind between(Value source, Value result, Body body, int depth) {
    Kind kind = Kind.NONE;
    boolean fromSource = false;
    boolean substituted = false;

    for (Value origin : facts.origins().of(result)) {
      if (facts.origins().inputsOf(origin, body).include(source).isYes()) {
        fromSource = true;

        substituted |=
            origin instanceof Call cut && facts.api().has(cut.method(), MethodTrait.CUTS);
        kind =
            origin instanceof Invocation call ? kind.or(ofCall(source, call, body, depth)) : kind;
      } else {
        substituted |= !(origin instanceof Constant constant && constant.isNull());
      }
    }
    return fromSource && substituted && result instanceof Merge merge
        ? kind.or(ofSubstitution(source, PathCondition.of(merge, body).nearestTests(), body))
        : kind;
  }

  /** What it means that these tests choose between the source and something else. */
  Kind ofSubstitution(Value source, List<Op> tests, Body body) {
    Kind kind = Kind.NONE;
    for (Op test : tests) {
      if (facts.origins().isNullTest(test, source)) {
        kind = kind.or(Kind.DEFAULT);
      } else if (facts.origins().inputsOf(test, body).include(source).isYes()) {
        kind = Kind.ADJUST;
      }
    }
    return kind;
  }

  private Kind ofCall(Value source, Invocation call, Body body, int depth) {
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.NORMALISES)) {
      return Kind.ADJUST;
    }
    if (api.has(MethodTrait.COPIES) || copiesItsOwnKind(source, call)) {
      return Kind.COPY;
    }
    Kind kind = Kind.NONE;
    if (depth == 0) {
      return kind;
    }
    for (Value operand : call.operands()) {
      if (operand instanceof Invocation
          && (api.has(MethodTrait.VIEW) || Objects.equals(operand.type(), call.type()))) {
        kind = kind.or(between(source, operand, body, depth - 1));
      }
    }
    return kind.or(inCallee(source, call, depth));
  }

  /** {@code new Point(point)}, {@code new Date(date.getTime())} or {@code point.copy()}. */
  private boolean copiesItsOwnKind(Value source, Invocation call) {
    for (Value operand : call.operands()) {
      Value whole = call instanceof New ? Accessors.receiverOf(operand) : null;
      if (facts.origins().single(operand) != source
          && (whole == null || facts.origins().single(whole) != source)) {
        return false;
      }
    }
    return !call.operands().isEmpty()
        && Objects.equals(source.type(), call.type())
        && (call instanceof New || Convention.COPY_METHOD.matches(call.method().name()));
  }

  private Kind inCallee(Value source, Invocation call, int depth) {
    MethodDecl callee =
        TypeNames.isJdk(call.method().owner()) ? null : facts.calls().targetOf(call);
    Body body = callee == null ? null : callee.body();
    Kind kind = Kind.NONE;
    for (int i = 0;
        body != null && i < body.parameters().size() && i < call.arguments().size();
        i++) {
      if (facts.origins().canBe(call.arguments().get(i), source)) {
        kind = kind.or(inResultsOf(body, body.parameters().get(i), depth - 1));
      }
    }
    return kind;
  }

  private Kind inResultsOf(Body body, Parameter parameter, int depth) {
    Kind kind = Kind.NONE;
    boolean returnsParameter = false;
    List<Op> tests = new ArrayList<>();
    for (Block block : body.blocks()) {
      Value result = block.last() instanceof Return exit ? exit.value() : null;
      if (result == null || (result instanceof Constant constant && constant.isNull())) {
        continue;
      }
      kind = kind.or(between(parameter, result, body, depth));
      if (facts.origins().canBe(result, parameter)) {
        returnsParameter = true;
      } else {
        tests.addAll(PathCondition.of(Objects.requireNonNull(block.last()), body).nearestTests());
      }
    }
    return returnsParameter ? kind.or(ofSubstitution(parameter, tests, body)) : kind;
  }
}
