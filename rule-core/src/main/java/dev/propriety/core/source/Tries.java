package dev.propriety.core.source;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.Position;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Lowers one {@code try} statement as javac does. */
final class Tries<N> {
  private static final List<String> ANY_THROWABLE = List.of(TypeNames.THROWABLE);

  private final Frame<N> frame;
  private final BodyBuilder builder;
  private final Stmt.Try<N> statement;

  Tries(Frame<N> frame, Stmt.Try<N> statement) {
    this.frame = frame;
    this.builder = frame.builder;
    this.statement = statement;
  }

  void lower() {
    N finalizer = statement.finalizer();
    if (finalizer == null) {
      withCatches();
      return;
    }
    Block thrown = new Block();
    Block end = new Block();
    Runnable cleanUp = new Finalizer(finalizer);
    frame.exits.enterGuarded(List.of(new Handler(List.of(), thrown)), cleanUp);
    withCatches();
    frame.exits.completeTo(end);
    frame.exits.leave();
    builder.start(thrown);
    Value exception = frame.add(new Caught(statement.bodyEnd(), List.of()));
    cleanUp.run();
    frame.add(new Throw(statement.bodyEnd(), exception));
    builder.start(end);
  }

  private void withCatches() {
    List<Stmt.Catch<N>> catches = statement.catches();
    if (catches.isEmpty()) {
      withResources(0);
      return;
    }
    List<Handler> handlers = new ArrayList<>(catches.size());
    for (Stmt.Catch<N> clause : catches) {
      handlers.add(new Handler(clause.types(), new Block()));
    }
    Block end = new Block();
    frame.exits.enterGuarded(handlers, null);
    withResources(0);
    builder.jump(end);
    frame.exits.leave();
    for (int i = 0; i < catches.size(); i++) {
      Stmt.Catch<N> clause = catches.get(i);
      builder.start(handlers.get(i).target());
      frame.locals.define(
          clause.symbol(), frame.add(new Caught(clause.position(), clause.types())));
      frame.statements.lower(clause.body());
      builder.jump(end);
    }
    builder.start(end);
  }

  private void withResources(int index) {
    if (index == statement.resources().size()) {
      frame.statements.lower(statement.body());
      return;
    }
    frame.limits.enter();
    Stmt.Resource<N> resource = statement.resources().get(index);
    frame.mayStartAt(statement.position());
    Expr<N> initialiser = frame.syntax.expression(resource.value());
    Value value = frame.expressions.lowerDescribed(initialiser);
    Object symbol = resource.symbol();
    if (symbol != null) {
      frame.locals.define(symbol, value);
    }
    Closer closer = new Closer(resource.type(), value, !(initialiser instanceof Expr.Construct));
    Block thrown = new Block();
    Block end = new Block();
    frame.exits.enterGuarded(List.of(new Handler(ANY_THROWABLE, thrown)), closer);
    withResources(index + 1);
    frame.exits.completeTo(end);
    frame.exits.leave();
    builder.start(thrown);
    closer.closeAndRethrow();
    builder.start(end);
    frame.limits.leave();
  }

  private final class Finalizer implements Runnable {
    private final N block;

    Finalizer(N block) {
      this.block = block;
    }

    @Override
    public void run() {
      frame.statements.lower(block);
    }
  }

  private final class Closer implements Runnable {
    private final MethodRef close;
    private final Value resource;
    private final boolean mayBeNull;

    Closer(String type, Value resource, boolean mayBeNull) {
      this.close = new MethodRef(type, "close", List.of(), TypeNames.VOID);
      this.resource = resource;
      this.mayBeNull = mayBeNull;
    }

    @Override
    public void run() {
      Block done = skipIfNull(statement.bodyEnd());
      frame.add(new Call(statement.bodyEnd(), close, resource, List.of(), false));
      builder.start(done);
    }

    void closeAndRethrow() {
      Position position = statement.position();
      Value exception = frame.add(new Caught(position, ANY_THROWABLE));
      Block done = skipIfNull(position);
      Block failed = new Block();
      frame.exits.enterGuarded(List.of(new Handler(ANY_THROWABLE, failed)), null);
      frame.add(new Call(position, close, resource, List.of(), false));
      builder.jump(done);
      frame.exits.leave();
      builder.start(failed);
      Value second = frame.add(new Caught(position, ANY_THROWABLE));
      MethodRef suppress =
          new MethodRef(TypeNames.THROWABLE, "addSuppressed", ANY_THROWABLE, TypeNames.VOID);
      frame.add(new Call(position, suppress, exception, List.of(second), false));
      builder.start(done);
      frame.add(new Throw(position, exception));
    }

    private Block skipIfNull(Position position) {
      Block done = new Block();
      if (mayBeNull) {
        Block open = new Block();
        frame.add(
            new Branch(position, Branch.Comparison.EQUAL, resource, Constant.of(null), done, open));
        builder.start(open);
      }
      return done;
    }
  }
}
