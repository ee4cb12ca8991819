package dev.propriety.core.source;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lowers one switch statement or expression. */
final class Switches<N> {
  private static final String NO_MATCH = "java.lang.IncompatibleClassChangeError";

  private final Frame<N> frame;
  private final BodyBuilder builder;
  private final Choice<N> choice;
  private final Block end = new Block();

  Switches(Frame<N> frame, Choice<N> choice) {
    this.frame = frame;
    this.builder = frame.builder;
    this.choice = choice;
  }

  void statement() {
    lower(-1);
  }

  Value expression() {
    int result = frame.locals.temporary();
    lower(result);
    return builder.load(result);
  }

  private void lower(int result) {
    Value selector = frame.expressions.lower(choice.selector());
    List<Choice.Case<N>> cases = choice.cases();
    List<Block> entries = entries();
    Block noMatch = choice.exhaustive() ? new Block() : end;
    Block fallback = noMatch;
    for (int i = 0; i < cases.size(); i++) {
      fallback = cases.get(i).isDefault() ? entries.get(i) : fallback;
    }
    dispatch(selector, entries, fallback);
    if (choice.exhaustive()) {
      builder.start(noMatch);
      MethodRef error = new MethodRef(NO_MATCH, MethodRef.CONSTRUCTOR, List.of(), TypeNames.VOID);
      Position position = choice.position();
      frame.add(new Throw(position, frame.add(new New(position, error, List.of()))));
    }
    frame.exits.enter(end).result = result;
    Block retry = null;
    for (int i = 0; i < cases.size(); i++) {
      Choice.Case<N> each = cases.get(i);
      if (retry != null) {
        retry = retryAt(retry, selector, entries.get(i));
      }
      if (i == 0 || entries.get(i) != entries.get(i - 1)) {
        builder.start(entries.get(i));
      }
      if (canFail(each)) {
        retry = retry == null ? new Block() : retry;
        test(each, selector, retry);
      } else if (each.pattern() != null) {
        frame.conditions.match(choice.position(), each.pattern(), selector, end);
      }
      code(each, result >= 0);
    }
    builder.jump(end);
    frame.exits.leave();
    if (retry != null) {
      builder.start(retry);
      builder.jump(fallback);
    }
    builder.start(end);
  }

  /** Labels with no code between them share a block. */
  private List<Block> entries() {
    List<Block> entries = new ArrayList<>();
    Block entry = new Block();
    for (Choice.Case<N> each : choice.cases()) {
      entries.add(entry);
      if (each.arrow() || !each.statements().isEmpty() || canFail(each)) {
        entry = new Block();
      }
    }
    return entries;
  }

  private void dispatch(Value selector, List<Block> entries, Block fallback) {
    List<Block> targets = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i) != fallback) {
        targets.addAll(Collections.nCopies(choice.cases().get(i).labels(), entries.get(i)));
      }
    }
    frame.add(new Switch(choice.position(), selector, choice.selectorType(), targets, fallback));
  }

  private static boolean canFail(Choice.Case<?> each) {
    Pattern pattern = each.pattern();
    return each.guard() != null || (pattern != null && !pattern.components().isEmpty());
  }

  private void test(Choice.Case<N> each, Value selector, Block failed) {
    Pattern pattern = each.pattern();
    if (pattern != null) {
      frame.conditions.match(choice.position(), pattern, selector, failed);
    }
    N guard = each.guard();
    if (guard != null) {
      Block passed = new Block();
      frame.conditions.branch(guard, passed, failed);
      builder.start(passed);
    }
  }

  /** After a failed guard, each later case is tried in turn. Gives the place to go on from. */
  private Block retryAt(Block retry, Value selector, Block entry) {
    Block later = new Block();
    builder.jump(entry);
    builder.start(retry);
    frame.add(
        new Switch(choice.position(), selector, choice.selectorType(), List.of(entry), later));
    return later;
  }

  private void code(Choice.Case<N> each, boolean yields) {
    frame.statements.lowerAll(each.statements());
    N expression = each.expression();
    if (expression != null) {
      Value value = frame.expressions.lower(expression);
      if (yields) {
        frame.exits.yieldValue(value);
      }
    }
    if (each.arrow()) {
      builder.jump(end);
    }
  }
}
