package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.BareBodies;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the getters that return a default while their field is null, and do not store it. */
final class DefaultingGetters {
  private final Facts facts;

  DefaultingGetters(Facts facts) {
    this.facts = facts;
  }

  @Nullable LazyGetter of(FieldDecl field) {
    if (TypeNames.isPrimitive(field.type())) {
      return null;
    }

    MethodDecl found = null;
    for (MethodDecl method : facts.accessors().namedAfter(field)) {
      if (method.parameterTypes().isEmpty()
          && (found == null || method.name().compareTo(found.name()) < 0)
          && standsFor(method, field)
          && BareBodies.readIn(method) == null
          && suppliesDefault(method, field)) {
        found = method;
      }
    }
    return found == null ? null : new LazyGetter(found, field, field, LazyGetter.Kind.DEFAULTS);
  }

  /** Only a getter of the field's own type can take the place of a read. */
  private static boolean standsFor(MethodDecl getter, FieldDecl field) {
    return getter.returnType().equals(field.type())
        || getter.returnType().equals(Boxes.primitiveOf(field.type()));
  }

  private boolean suppliesDefault(MethodDecl getter, FieldDecl field) {
    Body body = getter.body();
    List<Value> reads = new ArrayList<>(2);
    for (Op op : getter.ops()) {
      if (op instanceof FieldRead && facts.origins().reads(op, field)) {
        reads.add(op);
      }
    }
    return body != null
        && !reads.isEmpty()
        && replacesNull(reads, body, true)
        && Effects.of(facts).summaryOf(getter).assigns(field).isNo();
  }

  /** Whether the body returns the subject if it is set, and something else if it is null. */
  private boolean replacesNull(List<Value> subject, Body body, boolean intoHelpers) {
    boolean kept = false;
    boolean replaced = false;
    for (Value result : Paths.returnedValues(body)) {
      for (Value origin : facts.origins().of(result)) {
        if (origin instanceof Call call && fallsBack(call, subject, intoHelpers)) {
          return true;
        }
        Answer derived = facts.origins().inputsOf(origin, body).includeAnyOf(subject);
        kept |= derived.isYes();
        replaced |= derived.isNo() && !isNull(origin);
      }
    }
    return kept && replaced && isTestedForNull(subject, intoHelpers);
  }

  /** {@code requireNonNullElse(f, x)}, {@code ofNullable(f).orElse(x)}, or a helper like them. */
  private boolean fallsBack(Call call, List<Value> subject, boolean intoHelpers) {
    if (call.operands().size() != 2 || isNull(call.operands().get(1))) {
      return false;
    }
    Value first = call.operands().get(0);
    if (!Calls.leavesJdk(call)) {
      return call.receiver() == null
          ? subject.contains(first) && facts.api().has(call.method(), MethodTrait.FALLS_BACK)
          : unwraps(call, subject);
    }
    Body helper = intoHelpers ? helperTaking(call, subject) : null;
    return helper != null && replacesNull(List.of(helper.parameters().get(0)), helper, false);
  }

  private boolean unwraps(Call call, List<Value> subject) {
    return call.receiver() instanceof Call wrapper
        && wrapper.receiver() == null
        && wrapper.arguments().size() == 1
        && subject.contains(wrapper.arguments().get(0))
        && call.type().equals(TypeNames.OBJECT)
        && !facts.api().has(call.method(), MethodTrait.THROWS_SUPPLIED);
  }

  private boolean isTestedForNull(List<Value> subject, boolean intoHelpers) {
    for (Value value : subject) {
      for (Op use : facts.origins().usesOf(value)) {
        if (facts.origins().isNullTest(use, value)) {
          return true;
        }
        if (use instanceof Call test && test.type().equals(TypeNames.BOOLEAN)) {
          Body helper = intoHelpers ? helperTaking(test, subject) : null;
          if (helper != null
              ? isTestedForNull(List.of(helper.parameters().get(0)), false)
              : facts.api().has(test.method(), MethodTrait.TESTS_UNSET)
                  || facts.api().has(test.method(), MethodTrait.TESTS_SET)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private @Nullable Body helperTaking(Call call, List<Value> subject) {
    Code helper =
        Calls.leavesJdk(call)
                && !call.arguments().isEmpty()
                && subject.contains(call.arguments().get(0))
            ? facts.calls().codeRunBy(call)
            : null;
    return helper == null || helper.body().parameters().isEmpty() ? null : helper.body();
  }

  private static boolean isNull(Value value) {
    return value instanceof Constant constant && constant.isNull();
  }
}
