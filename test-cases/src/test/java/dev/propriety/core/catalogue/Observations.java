package dev.propriety.core.catalogue;

import static dev.propriety.core.catalogue.MethodTrait.ADDS_TO_ARGUMENT;
import static dev.propriety.core.catalogue.MethodTrait.CONSUMES;
import static dev.propriety.core.catalogue.MethodTrait.EMPTY;
import static dev.propriety.core.catalogue.MethodTrait.FIXED_SIZE;
import static dev.propriety.core.catalogue.MethodTrait.HOLDS_ARGUMENTS;
import static dev.propriety.core.catalogue.MethodTrait.READ_ONLY;
import static dev.propriety.core.catalogue.MethodTrait.REMOVES_FROM_ARGUMENT;
import static dev.propriety.core.catalogue.MethodTrait.RESIZES;
import static dev.propriety.core.catalogue.MethodTrait.SINGLE;
import static dev.propriety.core.facts.base.Answer.NO;
import static dev.propriety.core.facts.base.Answer.UNKNOWN;
import static dev.propriety.core.facts.base.Answer.YES;

import dev.propriety.core.catalogue.Contents.Change;
import dev.propriety.core.catalogue.Contents.Kind;
import dev.propriety.core.catalogue.Samples.Sample;
import dev.propriety.core.facts.base.Answer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import java.util.stream.Collector;

/** What one call shows of each fact: it bears it out, refutes it, or leaves it open. */
final class Observations {
  private final Trial call;
  private final ApiMethod facts;

  /** Takes a call that is never made itself, so each look at it starts afresh. */
  Observations(Trial call, ApiMethod facts) {
    this.call = call;
    this.facts = facts;
  }

  Answer of(MethodTrait trait) {
    try {
      return observe(trait);
    } catch (ClassCastException e) {
      // A lazy view of samples that do not go together.
      return UNKNOWN;
    }
  }

  private Answer observe(MethodTrait trait) {
    Trial done = run();
    if (done.thrown != null) {
      return trait == MethodTrait.THROWS_SUPPLIED
          ? shownIf(done.supplied.contains(done.thrown))
          : UNKNOWN;
    }
    return switch (trait) {
      case COPIES ->
          isNew(done).isYes() && Contents.of(run().result).isEmpty() ? UNKNOWN : isNew(done);
      case CREATES -> isNew(done);
      case REUSES_ARGUMENT -> shownIf(returnsReusedArgument(done));
      case VIEW -> isView(done.result);
      case ENTRIES -> entriesWriteThrough(done);
      case READ_ONLY -> isReadOnly();
      case FIXED_SIZE -> rejects(kind -> kind == Kind.ADD || kind == Kind.REMOVE);
      case EMPTY -> Answer.of(Contents.of(done.result).isEmpty());
      case SINGLE -> Answer.of(Contents.of(done.result).size() == 1);
      case HOLDS_ARGUMENTS ->
          Answer.of(Contents.of(done.result).isEmpty() == done.operands.isEmpty());
      case MUTATES, RESIZES, CONSUMES -> changesReceiver(done);
      case MUTATES_ARGUMENT, ADDS_TO_ARGUMENT, REMOVES_FROM_ARGUMENT -> changesArgument(done);
      case SORTS -> sorts(done);
      case REORDERS -> reorders(done);
      case APPENDS -> shownIf(run().run().state().get(0).size() > done.state().get(0).size());
      case LOOKS_UP -> Answer.of(isUnchanged(done));
      case TESTS_PRESENCE -> Answer.of(done.result instanceof Boolean && isUnchanged(done));
      case TESTS_EMPTY -> Answer.of(Objects.equals(done.result, done.state().get(0).isEmpty()));
      case RUNS_FUNCTION -> runsFunction(done);
      case FALLS_BACK -> fallsBack(done);
      case COLLECTS -> collects(done);
      default -> UNKNOWN;
    };
  }

  private Answer reorders(Trial done) {
    List<String> before = call.again().state().get(0);
    List<String> after = done.state().get(0);
    return before.equals(after)
        ? UNKNOWN
        : Answer.of(before.size() == after.size() && after.containsAll(before));
  }

  private Trial run() {
    return call.again().run();
  }

  /** An operand that is itself an iterator is used up by looking at it. */
  private boolean isUnchanged(Trial done) {
    return call.again().state().equals(done.state());
  }

  private Answer isNew(Trial done) {
    if (returnsReusedArgument(done)) {
      return UNKNOWN;
    }
    boolean limited = facts.has(READ_ONLY) || facts.has(FIXED_SIZE);
    return Answer.of(
        !done.supplied.contains(done.result)
            && !followsOperands()
            && !writesThrough()
            && (limited || !rejects(kind -> false).isNo()));
  }

  private boolean returnsReusedArgument(Trial done) {
    int index = facts.reusedArgument();
    return index >= 0
        && (done.argument(index).value().equals(done.result)
            || done.supplied.contains(done.result));
  }

  private Answer isView(Object result) {
    if (followsOperands() || writesThrough()) {
      return YES;
    }
    Trial disturbed = call.again();
    disturbed.operands.forEach(operand -> Contents.disturb(operand.store()));
    boolean allChange = true;
    List<List<String>> before = call.again().state();
    List<List<String>> after = disturbed.state();
    for (int i = 0; i < before.size(); i++) {
      allChange &= before.get(i).isEmpty() || !before.get(i).equals(after.get(i));
    }
    return allChange && !Contents.of(result).isEmpty() ? NO : UNKNOWN;
  }

  private boolean followsOperands() {
    Trial done = run();
    done.operands.forEach(operand -> Contents.disturb(operand.store()));
    try {
      return !Contents.of(done.result).equals(Contents.of(run().result));
    } catch (RuntimeException e) {
      // A sublist or an iterator has noticed the change.
      return true;
    }
  }

  private boolean writesThrough() {
    Trial done = run();
    Contents.disturb(done.result);
    return !done.state().equals(run().state());
  }

  private Answer entriesWriteThrough(Trial done) {
    if (!(done.result instanceof Collection<?> entries) || entries.isEmpty()) {
      return UNKNOWN;
    }
    Optional<Boolean> rejected =
        Contents.changesTo(entries.iterator().next()).stream()
            .findFirst()
            .flatMap(Change::isRejected);
    return rejected.equals(Optional.of(true)) ? UNKNOWN : Answer.of(!isUnchanged(done));
  }

  private Answer isReadOnly() {
    if (facts.has(EMPTY)) {
      return rejects(kind -> kind == Kind.ADD).isNo() ? NO : YES;
    }
    // One that merely happens to be empty may have nothing to remove.
    return !facts.has(HOLDS_ARGUMENTS) && Contents.of(run().result).isEmpty()
        ? UNKNOWN
        : rejects(kind -> !(kind == Kind.SORT && facts.has(SINGLE)));
  }

  /** Whether the result throws at exactly these kinds of change, each tried on a fresh result. */
  private Answer rejects(Predicate<Kind> expected) {
    Answer answer = UNKNOWN;
    int count = Contents.changesTo(run().result).size();
    for (int i = 0; i < count; i++) {
      Change change = Contents.changesTo(run().result).get(i);
      Optional<Boolean> rejected = change.isRejected();
      if (rejected.isPresent() && rejected.get() != expected.test(change.kind())) {
        return NO;
      }
      answer = rejected.isPresent() ? YES : answer;
    }
    return answer;
  }

  private Answer changesReceiver(Trial done) {
    if (facts.has(CONSUMES) && !facts.has(RESIZES)) {
      return shownIf(
          !Contents.of(call.again().operands.get(0).value())
              .equals(Contents.of(done.operands.get(0).value())));
    }
    return changes(
        call.again().operands.get(0),
        done.operands.get(0),
        facts.has(RESIZES) && !facts.has(CONSUMES),
        facts.has(CONSUMES));
  }

  private Answer changesArgument(Trial done) {
    int index = facts.mutatedArgument();
    return changes(
        call.again().argument(index),
        done.argument(index),
        facts.has(ADDS_TO_ARGUMENT),
        facts.has(REMOVES_FROM_ARGUMENT));
  }

  private static Answer changes(Sample unchanged, Sample changed, boolean adds, boolean removes) {
    List<String> before = Contents.of(unchanged.store());
    List<String> after = Contents.of(changed.store());
    int growth = after.size() - before.size();
    if (adds) {
      return shownIf(growth > 0);
    } else if (removes) {
      return growth > 0 ? NO : shownIf(growth < 0);
    }
    return growth != 0 ? NO : shownIf(!before.equals(after));
  }

  private static Answer sorts(Trial done) {
    List<String> after = done.state().get(0);
    boolean sorted = after.equals(after.stream().sorted(Comparator.naturalOrder()).toList());
    boolean ofRange = done.operands.size() > 2;
    return ofRange ? shownIf(sorted) : Answer.of(sorted);
  }

  private static Answer runsFunction(Trial done) {
    try {
      if (done.result instanceof BaseStream<?, ?> stream) {
        Contents.of(stream.iterator());
      }
    } catch (ClassCastException e) {
      // The function ran, and gave the wrong kind of value.
      return YES;
    }
    return shownIf(done.ranFunction);
  }

  private static Answer fallsBack(Trial done) {
    Object first = Trial.valueOf(done.operands.get(0));
    Object present = first instanceof Optional<?> optional ? optional.orElse(null) : first;
    Object last = done.operands.get(done.operands.size() - 1).value();
    if (present != null) {
      return present.equals(done.result) ? UNKNOWN : NO;
    }
    return Answer.of(last.equals(done.result) || done.supplied.contains(done.result));
  }

  @SuppressWarnings("unchecked")
  private static Answer collects(Trial done) {
    Collector<Object, ?, ?> collector = (Collector<Object, ?, ?>) done.argument(0).value();
    Object own = Contents.of(done.result).stream().collect(collector);
    return Answer.of(done.result != null && own.getClass().equals(done.result.getClass()));
  }

  private static Answer shownIf(boolean shown) {
    return shown ? YES : UNKNOWN;
  }
}
