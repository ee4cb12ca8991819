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
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Lowers one {@code try} statement as javac does. */
final class Tries<N> {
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
    Block end = new Block();
    if (finalizer == null) {
      withCatches(end);
    } else {
      Runnable cleanUp = new Finalizer(finalizer);
      Block thrown = enterFinally(cleanUp);
      withCatches(end);
      leaveFinally(thrown, cleanUp);
    }
    builder.start(end);
  }

  private void withCatches(Block end) {
    List<Stmt.Catch<N>> catches = statement.catches();
    List<Handler> handlers = new ArrayList<>(catches.size());
    for (Stmt.Catch<N> clause : catches) {
      handlers.add(new Handler(clause.types(), new Block()));
    }
    frame.exits.enterGuarded(handlers, null);
    withResources(0);
    frame.exits.leave();
    complete(end);
    for (int i = 0; i < catches.size(); i++) {
      Stmt.Catch<N> clause = catches.get(i);
      builder.start(handlers.get(i).target());
      frame.locals.define(
          clause.symbol(), frame.add(new Caught(clause.position(), clause.types())));
      frame.statements.lower(clause.body());
      complete(end);
    }
  }

  /** The body and each catch clause get a copy of the finally block. */
  private void complete(Block end) {
    if (statement.finalizer() == null) {
      builder.jump(end);
    } else {
      frame.exits.completeTo(end);
    }
  }

  /** Gives the block to which an exception goes. */
  private Block enterFinally(Runnable cleanUp) {
    Block thrown = new Block();
    frame.exits.enterGuarded(List.of(new Handler(List.of(), thrown)), cleanUp);
    return thrown;
  }

  private void leaveFinally(Block thrown, Runnable cleanUp) {
    frame.exits.leave();
    builder.start(thrown);
    Value exception = frame.add(new Caught(statement.bodyEnd(), List.of()));
    cleanUp.run();
    frame.add(new Throw(statement.bodyEnd(), exception));
  }

  /** A resource is a finally block that closes it. */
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
    Block end = new Block();
    Block thrown = enterFinally(closer);
    withResources(index + 1);
    frame.exits.completeTo(end);
    leaveFinally(thrown, closer);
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
      Position position = statement.bodyEnd();
      Block done = new Block();
      if (mayBeNull) {
        Block open = new Block();
        frame.add(
            new Branch(position, Branch.Comparison.EQUAL, resource, Constant.of(null), done, open));
        builder.start(open);
      }
      frame.add(new Call(position, close, resource, List.of(), false));
      builder.start(done);
    }
  }
}
