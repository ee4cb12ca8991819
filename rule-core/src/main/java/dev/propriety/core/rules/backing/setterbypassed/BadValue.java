package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user makes the field take a value that the setter would have rejected or changed. */
final class BadValue extends Witness {

  private static final int MAX_PARTS = 64;

  private final ArgumentTrace demands = duties.argument();
  private final NullUse nulls = new NullUse(facts, duties.field(), duties.setter());
  private final Cursor cursor = new Cursor(facts, duties);
  private final boolean onlyNull;
  private final boolean onlyCopy;

  /** Whether the write moves the old value towards a limit, whatever a caller passes. */
  private boolean drifts;

  /** Whether the write computes the new value from the old one. */
  private boolean updates;

  /** Whether the value is worked on, or chosen among several, on its way to the field. */
  private boolean altered;

  BadValue(Facts facts, SetterDuties duties, Duty duty) {
    super(facts, duties, duty);
    onlyCopy = duty == Duty.NORMALISE && demands.normalisation == Normalisations.Kind.COPY;
    onlyNull =
        duty == Duty.CHECK
            ? demands.thrown.or(demands.ignored) == Rejection.Extent.NULL
            : demands.normalisation == Normalisations.Kind.DEFAULT;
  }

  @Override
  @Nullable List<Value> leftOpenBy(Step step) {
    List<Value> parts = new ArrayList<>(step.values());
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < parts.size() && i < MAX_PARTS; i++) {
      Value part = parts.get(i);
      updates |= facts.origins().accesses(part, duties.field()) && i > 0;
      if (part instanceof Parameter || part instanceof Captured) {
        arguments.add(part);
      }
      for (Value source : sourcesOf(part, step.code())) {
        if (!parts.contains(source)) {
          parts.add(source);
        }
      }
    }
    if (step.op() instanceof FieldWrite write && !onlyNull && !onlyCopy) {
      if (duty == Duty.CHECK && cursor.isAdvancedBy(write, step.code())) {
        return null;
      }
      drifts = movesTowardsLimit(write.value(), step.code());
    }
    altered |=
        step.values().size() != 1
            || !arguments.contains(facts.origins().single(step.values().get(0)));
    boolean open = drifts || !arguments.isEmpty();
    return open
            && (onlyCopy
                || !new Vetting(facts, duties.field(), step, onlyNull).covers(parts, drifts))
        ? arguments
        : null;
  }

  /** The operands whose choice is as good as the choice of the value itself. */
  private List<Value> sourcesOf(Value value, Code code) {
    if (value instanceof Merge || facts.origins().single(value) != value) {
      return facts.origins().of(value);
    }
    if (onlyNull || onlyCopy || !(value instanceof Op op) || op.operands().isEmpty()) {
      return List.of();
    }
    if (op instanceof Computation sum) {
      return keepsTheChoice(sum) ? op.operands() : List.of();
    }
    if (!(op instanceof Call call)) {
      return op instanceof ArrayRead ? op.operands().subList(0, 1) : List.of();
    }
    String owner = call.method().owner();
    if (facts.api().has(call.method(), MethodTrait.NORMALISES)) {
      return duty == Duty.CHECK && owner.equals(TypeNames.STRING) ? op.operands() : List.of();
    }
    return isArithmetic(call, code)
        ? op.operands()
        : takesPart(call) ? op.operands().subList(0, 1) : List.of();
  }

  /** A method of the JDK's numbers, or a helper that is one line of arithmetic. */
  private boolean isArithmetic(Call call, Code code) {
    if (!Calls.leavesJdk(call)) {
      return (call.receiver() == null && TypeNames.isPrimitive(call.type()))
          || facts.program().isSubtype(call.method().owner(), TypeNames.NUMBER);
    }
    Code helper =
        facts.calls().isHelperCall(call, code.method()) ? facts.calls().codeRunBy(call) : null;
    return helper != null
        && helper.body().entry().last() instanceof Return exit
        && exit.value() instanceof Computation sum
        && keepsTheChoice(sum);
  }

  /** An element of a collection, or a component of a record that takes any value. */
  private boolean takesPart(Call call) {
    String owner = call.method().owner();
    if (TypeNames.isJdk(owner)) {
      return call.receiver() != null
          && (call.method().returnType().equals(TypeNames.OBJECT)
              || facts.api().has(call.type(), TypeTrait.ITERATOR_TYPE));
    }
    TypeDecl type = facts.program().type(owner);
    boolean free =
        type != null
            && type.kind() == TypeDetails.Kind.RECORD
            && type.field(call.method().name()) != null;
    for (MethodDecl constructor :
        type != null && free ? type.constructors() : List.<MethodDecl>of()) {
      free &=
          Effects.of(facts).summaryOf(constructor).rejection().known() != Rejection.Extent.VALUES;
    }
    return free;
  }

  /** A mask such as {@code x & 0xff} confines a value, and added text cannot make it empty. */
  private boolean keepsTheChoice(Computation op) {
    long last = numberIn(op.operands().get(op.operands().size() - 1));
    return switch (op.operator()) {
      case ADD, SUBTRACT -> true;
      case CONCAT -> duty == Duty.NORMALISE || demands.ceilings > 0;
      case OTHER -> demands.floors + demands.ceilings > 0 && (last < 7 || (last & (last + 1)) != 0);
      default -> false;
    };
  }

  /** {@code balance -= fee} meets a floor sooner or later, and {@code count++} does not. */
  private boolean movesTowardsLimit(Value value, Code code) {
    if (!(value instanceof Computation sum)
        || sum.operands().size() != 2
        || facts.accessors().fieldReadBy(sum.operands().get(0)) != duties.field()) {
      return false;
    }
    Value step = sum.operands().get(1);
    boolean adds = sum.operator() == Computation.Operator.ADD;
    if (sum.operator() == Computation.Operator.SUBTRACT || (adds && numberIn(step) < 0)) {
      return (demands.floors > 0 || demands.ceilings > (duty == Duty.CHECK ? 0 : 1))
          && facts.origins().dependsOn(step, duties.field(), code.body()).isNo();
    }
    // An amount that is worked out, such as the length of an insertion, is meant to fit.
    // What an anonymous class captures is opaque, and may have either sign.
    return adds
        && (step instanceof Unknown
            ? code.method().owner().details().enclosingMethod() != null
                && demands.floors + demands.ceilings > 0
            : demands.ceilings > 0
                && (step instanceof Constant || step instanceof FieldRead)
                && !cursor.isIndexIn(code));
  }

  private static long numberIn(Value value) {
    return value instanceof Constant constant && constant.value() instanceof Number number
        ? (long) Math.floor(number.doubleValue())
        : 0;
  }

  /** Callers in the package may vouch for a value, but hardly for what it adds up to. */
  @Override
  boolean isHidden(MethodDecl method) {
    boolean forSubclasses = method.has(Modifier.PROTECTED) && method.owner().has(Modifier.ABSTRACT);
    return (updates && !forSubclasses) ? method.isPrivate() : super.isHidden(method);
  }

  @Override
  boolean othersCanVouch() {
    return !updates;
  }

  @Override
  boolean goesWrongFrom(Step entry, List<Value> open) {
    boolean chosen = false;
    for (Value argument : open) {
      chosen |= argument instanceof Parameter;
    }
    if (entry.code().isDeferred()) {
      return chosen && !onlyNull;
    }
    if (entry.code().method().isConstructor() && !(entry.op() instanceof Closure)) {
      return chosen && duty == Duty.CHECK && !altered && constructsBadObject(entry.code());
    }
    return (chosen || drifts) && !(onlyNull && nulls.isLegal());
  }

  private boolean constructsBadObject(Code constructor) {
    if (!new UserConstructors(facts, duties.setter()).include(constructor)) {
      return false;
    }
    return switch (demands.alwaysThrown) {
      case NOTHING -> false;
      case NULL -> nulls.breaksObjectMadeBy(constructor);
      case VALUES -> !keepsSentinel();
    };
  }

  /** A class that stores -1 for "unset" itself lets a constructor take what the setter does not. */
  private boolean keepsSentinel() {
    boolean keeps = false;
    for (Site<FieldWrite> write : facts.writesOf(duties.field())) {
      keeps |= numberIn(write.op().value()) < 0;
    }
    for (Op op : duties.setter().ops()) {
      keeps &= !(op instanceof Branch test && numberIn(test.right()) < 0);
    }
    return keeps;
  }
}
