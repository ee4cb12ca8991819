package dev.propriety.core.source;

import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Lowers one loop. */
final class LoopStatements<N> {
  private static final String ITERATOR = "java.util.Iterator";

  private final Frame<N> frame;
  private final BodyBuilder builder;
  private final Block head = new Block();
  private final Block pass = new Block();
  private final Block next = new Block();
  private final Block end = new Block();

  LoopStatements(Frame<N> frame) {
    this.frame = frame;
    this.builder = frame.builder;
  }

  void counted(Stmt.Loop<N> loop) {
    frame.statements.lowerAll(loop.setUp());
    builder.start(head);
    if (!loop.testsFirst()) {
      body(loop.body(), next);
      builder.start(next);
      test(loop, head);
    } else {
      test(loop, pass);
      builder.start(pass);
      if (loop.updates().isEmpty()) {
        body(loop.body(), head);
      } else {
        body(loop.body(), next);
        builder.start(next);
        frame.statements.lowerAll(loop.updates());
      }
      builder.jump(head);
    }
    builder.start(end);
  }

  private void test(Stmt.Loop<N> loop, Block ifTrue) {
    N condition = loop.condition();
    if (condition != null) {
      frame.mayStartAt(loop.position());
      frame.conditions.branch(condition, ifTrue, end);
    }
  }

  void forEach(Stmt.ForEach<N> loop) {
    frame.mayStartAt(loop.position());
    Value source = frame.expressions.lower(loop.source());
    if (TypeNames.isArray(loop.sourceType())) {
      overArray(loop, source);
    } else {
      overIterable(loop, source);
    }
    builder.jump(head);
    builder.start(end);
  }

  private void overArray(Stmt.ForEach<N> loop, Value array) {
    Position position = loop.position();
    Value length = frame.add(new Computation(position, Computation.Operator.ARRAY_LENGTH, array));
    int counter = frame.locals.temporary();
    builder.store(counter, Constant.of(0));
    builder.start(head);
    Value index = builder.load(counter);
    frame.add(new Branch(position, Branch.Comparison.LESS, index, length, pass, end));
    builder.start(pass);
    frame.locals.define(loop.symbol(), frame.add(new ArrayRead(position, array, index)));
    body(loop.body(), next);
    builder.start(next);
    builder.store(
        counter,
        frame.add(new Computation(position, Computation.Operator.ADD, index, Constant.of(1))));
  }

  private void overIterable(Stmt.ForEach<N> loop, Value iterable) {
    Position position = loop.position();
    Value iterator = call(position, iterable, loop.sourceType(), "iterator", ITERATOR);
    builder.start(head);
    Value more = call(position, iterator, ITERATOR, "hasNext", "boolean");
    frame.conditions.branchOn(position, more, pass, end);
    builder.start(pass);
    frame.locals.define(
        loop.symbol(), call(position, iterator, ITERATOR, "next", TypeNames.OBJECT));
    body(loop.body(), head);
  }

  private Value call(Position position, Value receiver, String owner, String name, String result) {
    MethodRef method = new MethodRef(owner, name, List.of(), result);
    return frame.add(new Call(position, method, receiver, List.of(), false));
  }

  private void body(N body, Block nextPass) {
    frame.exits.enter(end).nextPass = nextPass;
    frame.statements.lower(body);
    frame.exits.leave();
  }
}
