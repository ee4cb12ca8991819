package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.ListedMutations;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyFill;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which reads of a lazy field, in one method, give a wrong result while it is unset. */
final class UnsetValue {
  /** What an operation does with the unset value. Among a read's uses the highest decides. */
  private enum Use {
    IGNORES,
    PASSES_ON,
    NEEDS,
    EXPECTS
  }

  private final Facts facts;
  private final LazyGetter getter;
  private final FieldDecl field;
  private final MethodDecl reader;
  private final @Nullable SkippedDefault skippedDefault;

  UnsetValue(Facts facts, LazyGetter getter, MethodDecl reader) {
    this.facts = facts;
    this.getter = getter;
    this.field = getter.field();
    this.reader = reader;
    this.skippedDefault =
        getter.kind() == LazyGetter.Kind.DEFAULTS ? new SkippedDefault(facts, getter) : null;
  }

  /** There a null test is no guard: the answer still depends on whether the getter was called. */
  boolean decidesEquality() {
    boolean equals = JavaMethods.isEquals(reader.ref()) && reader.parameterTypes().size() == 1;
    boolean nullable = getter.tested() == field && !TypeNames.isPrimitive(field.type());
    return (nullable || getter.kind() == LazyGetter.Kind.FILLS_AND_MARKS)
        && (equals || JavaMethods.isHashCode(reader.ref()));
  }

  /** None if the method shows, at any of them, that it expects the unset value. */
  List<Site<FieldRead>> harmfulAmong(List<Site<FieldRead>> reads) {
    List<Site<FieldRead>> harmful = new ArrayList<>();
    for (Site<FieldRead> read : reads) {
      Use use = decidesEquality() ? useInEquality(read) : useOf(read);
      if (use == Use.EXPECTS) {
        return List.of();
      } else if (use == Use.NEEDS || (use == Use.PASSES_ON && !mayMeanAbsent())) {
        harmful.add(read);
      }
    }
    boolean excused =
        skippedDefault != null
            && !harmful.isEmpty()
            && (decidesEquality()
                ? !skippedDefault.breaksEquality(reader)
                : skippedDefault.isExpectedBy(reader));
    return excused ? List.of() : harmful;
  }

  private Use useOf(Site<FieldRead> read) {
    Use highest = Use.IGNORES;
    ValueWalk walk = new ValueWalk(facts.calls(), read.code(), read.op());
    for (ValueWalk.Carrier at : walk) {
      ValueWalk.Carrier from = at.from();
      boolean same = from == null || facts.origins().canBe(at.passed(), from.value());
      for (Op op : same ? facts.origins().usesOf(at.value()) : List.<Op>of()) {
        Use use = useBy(op, at);
        boolean counts =
            use.compareTo(highest) > 0 && (use == Use.EXPECTS || isCertain(use, op, at));
        highest = counts ? use : highest;
        if (use == Use.IGNORES && op instanceof Invocation call && !isDiagnostic()) {
          walk.enter(at, call);
          // A query that cannot be read, such as isEmpty(f), may well be the test.
          highest =
              !walk.isComplete() && TypeNames.BOOLEAN.equals(call.type()) ? Use.EXPECTS : highest;
        }
      }
    }
    return highest;
  }

  /** Another class may take null in some states, so it must fail on every call. */
  private boolean isCertain(Use use, Op op, ValueWalk.Carrier at) {
    if (skippedDefault != null && !skippedDefault.spoils(op, at.value())) {
      return false;
    }
    return TypeNames.shareTopLevel(at.path().method().owner().name(), reader.owner().name())
        || (use == Use.NEEDS
            && at.path().depth() == 1
            && PathCondition.of(op, at.body()).isGuarded().isNo());
  }

  private Use useBy(Op op, ValueWalk.Carrier at) {
    if (isTest(op)) {
      // A helper that throws on null is no more tolerant than a direct use.
      boolean rejects =
          at.from() != null
              && op instanceof Branch test
              && !new Endings(at.body()).canReturnFrom(test.targetWhen(0));
      return rejects ? Use.NEEDS : Use.EXPECTS;
    } else if (op instanceof FieldWrite ? facts.origins().accesses(op, field) : keepsInStep(op)) {
      return Use.EXPECTS;
    } else if (op instanceof Return) {

      return at.body().ops().size() == 2 && mayPeek() ? Use.IGNORES : Use.PASSES_ON;
    } else if (op instanceof Call call && (undoes(call, at.value()) || answersLikeFilled(call))) {
      return Use.EXPECTS;
    } else if (op instanceof ArrayWrite write && write.array() instanceof NewArray array) {
      return array.users().get(array.users().size() - 1) instanceof Invocation varargs
              && takesElementsAsTheyAre(varargs)
          ? Use.PASSES_ON
          : Use.IGNORES;
    } else if (op instanceof Invocation call
        && !facts.origins().canBe(call.receiver(), at.value())) {
      return Calls.leavesJdk(call) ? Use.IGNORES : useInJdk(call);
    } else if (op instanceof FieldWrite write && write.receiver() != at.value()) {
      return Use.IGNORES;
    } else if (op instanceof Branch && !TypeNames.isPrimitive(field.type())) {
      // Nobody can hold, and compare by identity, an object that has not been made yet.
      return isBoxed() || facts.program().isSubtype(field.type(), TypeNames.ENUM)
          ? Use.NEEDS
          : Use.IGNORES;
    }
    boolean handsOn =
        (op instanceof Computation text && text.operator() == Computation.Operator.CONCAT)
            || (op instanceof ArrayWrite write && write.value() == at.value())
            || (op instanceof Closure lambda && lambda.body() != null);
    return handsOn || TypeNames.isPrimitive(field.type()) ? Use.PASSES_ON : Use.NEEDS;
  }

  /** The JDK does, and so does a format. Other code may skip a null, unless it is seen not to. */
  private boolean takesElementsAsTheyAre(Invocation call) {
    boolean formats = false;
    for (Value argument : call.arguments()) {
      formats |= argument instanceof Constant format && format.value() instanceof String;
    }
    if (!Calls.leavesJdk(call) || (formats && TypeNames.isScalar(field.type()))) {
      return true;
    }
    MethodDecl helper = facts.calls().targetOf(call);
    if (helper == null || helper.body() == null) {
      return false;
    }
    for (Op op : helper.ops()) {
      if (isTest(op) || (op instanceof Invocation further && Calls.leavesJdk(further))) {
        return false;
      }
    }
    return true;
  }

  /** To close or unregister a thing is the second of two steps, and the getter is the first. */
  private boolean undoes(Call call, Value value) {
    return facts.origins().canBe(call.receiver(), value)
        ? Convention.TEARDOWN.matches(call.method().name())
        : Convention.REMOVAL.matches(call.method().name())
            && !facts.api().has(field.type(), TypeTrait.CONTAINER_TYPE);
  }

  /** The JDK rejects a null collection, but its static methods for any object take null. */
  private Use useInJdk(Invocation call) {
    if (call.method().parameterTypes().contains(TypeNames.OBJECT)) {
      return call.receiver() == null ? Use.EXPECTS : Use.PASSES_ON;
    }
    return TypeNames.isScalar(field.type()) ? Use.PASSES_ON : Use.NEEDS;
  }

  /** A comparison with the sentinel, {@code f instanceof T}, or {@code Double.isNaN(f)}. */
  private boolean isTest(Op use) {
    if (use instanceof Computation test) {
      return test.operator() == Computation.Operator.INSTANCE_OF;
    } else if (use instanceof Call call) {
      return facts.api().has(call.method(), MethodTrait.TESTS_UNSET)
          || facts.api().has(call.method(), MethodTrait.TESTS_SET);
    }
    // "if (boxed)" and "boxed > 0" fail while it is null.
    return use instanceof Branch test
        && (test.testsForNull() || (!isBoxed() && UnsetTest.of(test, facts) != null));
  }

  private boolean isBoxed() {
    return Boxes.primitiveOf(field.type()) != null;
  }

  /** {@code total += n} on a total that starts at zero updates the cache, and needs no value. */
  private boolean keepsInStep(Op op) {
    return op.users().size() == 1
        && facts.origins().accesses(op.users().get(0), field)
        && LazyFields.of(facts).isSentinel(Constant.of(0), getter);
  }

  /** A method that only returns the field looks without filling, unless it is inherited API. */
  private boolean mayPeek() {
    return reader.owner() == field.owner()
        && (!reader.isPublic()
            || isOnlyForAdding()
            || facts.program().overriddenBy(reader).isEmpty());
  }

  /** Also a helper that only {@code toString} calls. */
  private boolean isDiagnostic() {
    List<Site<Op>> calls =
        reader.isPublic() ? List.of() : facts.nestOf(reader.owner()).callersOf(reader);
    boolean onlyPrints = !calls.isEmpty();
    for (Site<Op> call : calls) {
      onlyPrints &= JavaMethods.isToString(call.method().ref());
    }
    return onlyPrints
        || JavaMethods.isToString(reader.ref())
        || JavaMethods.serialises(reader.ref());
  }

  /** Whether the class shows that "not there yet" is an answer, which it may then pass on. */
  private boolean mayMeanAbsent() {
    for (Site<FieldAccess> access : facts.nestOf(reader.owner()).accessesOf(field)) {
      // A setter or a reset looks at the old value, whatever it is.
      boolean absent =
          access.method() == reader
              && access.op() instanceof FieldWrite write
              && !(write.value() instanceof Computation);
      for (Op use : facts.origins().usesOf(access.op())) {
        absent |=
            use instanceof Branch test
                && test.testsForNull()
                && access.method() != getter.method()
                && Effects.of(facts).summaryOf(access.method()).assigns(field).isNo();
      }
      if (absent) {
        return true;
      }
    }
    return isDiagnostic();
  }

  private Use useInEquality(Site<FieldRead> read) {
    Use use = Use.IGNORES;
    for (Op op : facts.origins().usesOf(read.op())) {
      if (op instanceof Call call && treatsNullAsEmpty(call, read)) {
        return Use.EXPECTS;
      }
      use = isTest(op) || needsBothFilled(op, read.code()) ? use : Use.NEEDS;
    }
    for (LazyFill fill : LazyFields.of(facts).fillsIn(read.code())) {
      use = fill.filled().contains(field) ? Use.EXPECTS : use;
    }
    return hashesLikeNull() ? Use.EXPECTS : use;
  }

  /** A helper for any {@code Object} or array cannot know what the getter would make. */
  private boolean treatsNullAsEmpty(Call call, Site<FieldRead> read) {
    int index = call.arguments().indexOf(read.op());
    String type = index < 0 ? TypeNames.OBJECT : call.method().parameterTypes().get(index);
    return facts.api().has(call.method(), MethodTrait.TESTS_EMPTY)
        || (!type.equals(TypeNames.OBJECT) && !TypeNames.isArray(type) && useOf(read) != Use.NEEDS);
  }

  /** A comparison that runs only if both objects have their caches is a short cut. */
  private boolean needsBothFilled(Op use, Code code) {
    int tests = 0;
    for (Guard guard : PathCondition.of(use, code.body()).guards()) {
      UnsetTest test = UnsetTest.of(guard.onlyBranch(), facts);
      tests += test != null && test.field() == field && test.whenUnset() != guard.entry() ? 1 : 0;
    }
    return tests > 1;
  }

  /** An empty set or map has the hash code 0, which is what null is given. */
  private boolean hashesLikeNull() {
    return JavaMethods.isHashCode(reader.ref()) && isFilledWithEmpty(TypeTrait.ZERO_HASH_TYPE);
  }

  /**
   * A shared empty collection, which the getter replaces with an own one, answers as that would.
   */
  private boolean answersLikeFilled(Call query) {
    boolean hasStandIn = false;
    for (Op op : getter.method().ops()) {
      hasStandIn |=
          op instanceof Branch test && !test.testsForNull() && UnsetTest.of(test, facts) != null;
    }
    return hasStandIn
        && getter.tested() == field
        && isFilledWithEmpty(TypeTrait.CONTAINER_TYPE)
        && ListedMutations.of(facts).by(query) == null;
  }

  private boolean isFilledWithEmpty(TypeTrait kind) {
    boolean empty = skippedDefault == null;
    for (FieldEffect effect : Effects.of(facts).summaryOf(getter.method()).on(field)) {
      empty &=
          effect.kind() == FieldEffect.Kind.READS
              || (effect.op() instanceof FieldWrite write
                  && write.value() instanceof New made
                  && made.arguments().isEmpty()
                  && facts.api().has(made.type(), kind));
    }
    return empty;
  }

  /** The property's own getter is the reader, and the lazy one is a private helper. */
  private boolean isOnlyForAdding() {
    return getter.method().isPrivate() && facts.accessors().fieldNamedBy(reader) == field;
  }
}
