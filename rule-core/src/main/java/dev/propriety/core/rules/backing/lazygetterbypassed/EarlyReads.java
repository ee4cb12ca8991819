package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a user's call can reach a read of a lazy field before anything has filled it. */
final class EarlyReads {
  private final Facts facts;
  private final LazyGetter getter;

  /** No test excuses {@code equals} and {@code hashCode}, which must work in every state. */
  private final boolean equality;

  EarlyReads(Facts facts, LazyGetter getter, boolean equality) {
    this.facts = facts;
    this.getter = getter;
    this.equality = equality;
  }

  boolean userCanReach(Site<FieldRead> read) {
    CallerWalk<Op> walk = facts.callerWalk();
    if (isEarly(read.op(), read.code(), walk)) {
      return true;
    }
    for (CallerWalk.Caller<Op> caller : walk) {
      if (isEarly(caller.op(), caller.code(), walk)) {
        return true;
      }
    }
    return false;
  }

  /** Where no user can run the code, the question goes on to the places that do. */
  private boolean isEarly(Op step, Code code, CallerWalk<Op> walk) {
    MethodDecl method = code.method();
    TypeDecl type = method.owner();
    TypeDetails.Nesting nesting = type.details().nesting();
    boolean hidden =
        nesting == TypeDetails.Nesting.MEMBER
            ? type.isPrivate()
            : nesting != TypeDetails.Nesting.TOP_LEVEL;
    if (!isReachedUnfilled(step, code)
        || isHandedToFiller(step, code)
        || facts.lifecycle().isTeardown(method).isPossible()
        || isPartOfGetter(method)) {
      return false;
    } else if (code.isDeferred() || !isEntryPoint(method)) {
      walk.climb(code, step);
    } else if (hidden && type != getter.field().owner()) {
      // An iterator or view that only this class creates exists only after what precedes that.
      walk.climbToCreations(type, step);
    } else {
      return true;
    }
    return false;
  }

  /** In {@code register(() -> ...)}, the helper may fill the field before the function runs. */
  private boolean isHandedToFiller(Op step, Code code) {
    for (Op use : step instanceof Closure || step instanceof New ? step.users() : List.<Op>of()) {
      if (use instanceof Call
          && Effects.of(facts).summaryOf(use, code).assigns(getter.field()).isYes()) {
        return true;
      }
    }
    return false;
  }

  /** Overrides count, since the getter runs those of its helpers and is replaced by its own. */
  private boolean isPartOfGetter(MethodDecl method) {
    EffectSummary filling = Effects.of(facts).summaryOf(getter.method());
    boolean runs = filling.runs(method).isYes();
    for (MethodDecl inherited : facts.program().overriddenBy(method)) {
      runs |=
          inherited.has(Modifier.ABSTRACT)
              ? inherited.owner() == getter.field().owner() && filling.notFound().isPossible()
              : filling.runs(inherited).isYes();
    }
    return runs;
  }

  /** A method counts if it overrides, or if its class shows nothing more visible to its users. */
  private boolean isEntryPoint(MethodDecl method) {
    TypeDecl type = method.owner();
    if (method.isPublic() || method.isPrivate()) {
      return method.isPublic();
    } else if (method.has(Modifier.PROTECTED)) {
      // A class and its subclasses agree on the order of its protected steps.
      return !type.has(Modifier.ABSTRACT)
          && facts.nestOf(type).callersOf(method).isEmpty()
          && !isStepOfSuperclass(method);
    }
    boolean open = Exposure.of(facts).isNameableOutsidePackage(type);
    for (MethodDecl other : open ? type.methods() : List.<MethodDecl>of()) {
      if (other.isPublic() && !other.isConstructor() && !JavaMethods.treatsAsValue(other.ref())) {
        return !facts.program().overriddenBy(method).isEmpty();
      }
    }
    return true;
  }

  /** The class that fills the field also decides when this override runs. */
  private boolean isStepOfSuperclass(MethodDecl method) {
    for (MethodDecl inherited : facts.program().overriddenBy(method)) {
      if (inherited.owner() == getter.field().owner()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a path leads there that fills nothing, and that no test of related state decides. */
  private boolean isReachedUnfilled(Op step, Code code) {
    Set<Block> unfilled = blocksLeadingTo(step, code, null);
    return (equality ? unfilled : blocksLeadingTo(step, code, unfilled))
        .contains(code.body().entry());
  }

  /** A second pass also stops at related tests that can lead out of the blocks of the first. */
  private Set<Block> blocksLeadingTo(Op step, Code code, @Nullable Set<Block> unfilled) {
    Set<Block> leading = new HashSet<>();
    Deque<Block> pending = new ArrayDeque<>(List.of(step.block()));
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      boolean decides =
          unfilled != null && block != step.block() && !unfilled.containsAll(block.successors());
      if (!leading.contains(block)
          && !settles(block, step, code)
          && !(decides && testsRelatedState(block.last(), code))) {
        leading.add(block);
        pending.addAll(block.predecessors());
      }
    }
    return leading;
  }

  /** Whether the block, before the step, may fill the field, ask about it or check the phase. */
  private boolean settles(Block block, Op step, Code code) {
    for (Op op : block.ops()) {
      if (op == step) {
        break;
      }
      if (op instanceof FieldRead || !mayActOnSameObject(op, step)) {
        continue;
      }
      EffectSummary effects = effectsOf(op, code);
      Body helper =
          op.users().isEmpty() && !effects.reached().isEmpty()
              ? effects.reached().get(0).body()
              : null;
      boolean checks = helper != null && new Endings(helper).canThrowFrom(helper.entry());
      boolean mayExcuse =
          effects.notFound().isPossible() || (checks && anyIsRelated(effects.fields()));
      if (!effects.on(getter.field()).isEmpty() || (mayExcuse && !equality)) {
        return true;
      }
    }
    return false;
  }

  /** Only {@code this} against something else, or two parameters, are surely different objects. */
  private boolean mayActOnSameObject(Op op, Op step) {
    Value one = Accessors.receiverOf(op);
    Value other = step instanceof FieldRead read ? read.receiver() : null;
    if (one == null || other == null || op.operands().contains(other)) {
      return true;
    }
    boolean parameters = one instanceof Parameter && other instanceof Parameter;
    return !parameters && facts.origins().isThis(one) == facts.origins().isThis(other);
  }

  /** Also sees into the class's methods where they are called on another of its objects. */
  private EffectSummary effectsOf(Op op, Code code) {
    MethodDecl callee =
        op instanceof Call call
                && !facts.origins().isThis(call.receiver())
                && facts.nestOf(code.method().owner()).contains(call.method().owner())
            ? facts.calls().targetOf(call)
            : null;
    return callee == null
        ? Effects.of(facts).summaryOf(op, code)
        : Effects.of(facts).summaryOf(callee);
  }

  private boolean testsRelatedState(@Nullable Op test, Code code) {
    boolean related = false;
    for (Value input : test == null ? Set.<Value>of() : Guard.subjectsOf(test)) {
      related |= input instanceof Op op && anyIsRelated(effectsOf(op, code).fields());
    }
    return related;
  }

  /** State is unrelated if it is a setting or another cache, and never filled with the field. */
  private boolean anyIsRelated(Set<FieldDecl> fields) {
    for (FieldDecl state : fields) {
      boolean cache = LazyFields.of(facts).getterOf(state) != null;
      boolean setting = cache || !facts.accessors().settersOf(state).isEmpty();
      boolean related =
          state == getter.field()
              || state == getter.tested()
              || (!setting && facts.api().has(state.type(), TypeTrait.CONTAINER_TYPE));
      related |=
          (cache || (state.isFinal() && TypeNames.isScalar(state.type())))
              && !state.isStatic()
              && isFilledForSomeKinds();
      boolean assigned = setting || state.isFinal();
      for (Site<FieldWrite> write :
          state.isFinal() ? List.<Site<FieldWrite>>of() : facts.writesOf(state)) {
        MethodDecl writer = write.method();
        assigned = true;
        boolean own =
            cache || writer.isConstructor() || facts.accessors().fieldNamedBy(writer) == state;
        related |= !own || new Filling(facts, getter).isDoneBy(writer);
      }
      if (related || !assigned) {
        return true;
      }
    }
    return false;
  }

  /**
   * Then a final field, or another form of the same value, may tell which constructor made the
   * object.
   */
  private boolean isFilledForSomeKinds() {
    for (MethodDecl constructor : getter.field().owner().constructors()) {
      if (new Filling(facts, getter).isDoneBy(constructor)) {
        return true;
      }
    }
    return false;
  }
}
