package dev.propriety.core.source;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Lowers statements. */
final class Statements<N> {
  private static final String ASSERTION_ERROR = "java.lang.AssertionError";

  private final Frame<N> frame;

  Statements(Frame<N> frame) {
    this.frame = frame;
  }

  void lowerAll(List<? extends N> nodes) {
    for (N node : nodes) {
      lower(node);
    }
  }

  void lower(N node) {
    lowerDescribed(frame.syntax.statement(node));
  }

  private void lowerDescribed(Stmt<N> statement) {
    frame.limits.enter();
    if (statement instanceof Stmt.Evaluate<N> evaluate) {
      frame.mayStartAt(evaluate.position());
      frame.expressions.lower(evaluate.expression());
    } else if (statement instanceof Stmt.ReturnValue<N> exit) {
      returnValue(exit);
    } else if (statement instanceof Stmt.Sequence<N> sequence) {
      lowerAll(sequence.statements());
    } else if (statement instanceof Stmt.Declare<N> declaration) {
      declare(declaration);
    } else if (statement instanceof Stmt.If<N> test) {
      ifChain(test);
    } else if (statement instanceof Stmt.ThrowValue<N> exit) {
      frame.mayStartAt(exit.position());
      frame.add(new Throw(exit.position(), frame.expressions.lower(exit.exception())));
    } else if (statement instanceof Stmt.Loop<N> loop) {
      new LoopStatements<>(frame).counted(loop);
    } else if (statement instanceof Stmt.ForEach<N> loop) {
      new LoopStatements<>(frame).forEach(loop);
    } else if (statement instanceof Stmt.Try<N> attempt) {
      new Tries<>(frame, attempt).lower();
    } else if (statement instanceof Stmt.Select<N> select) {
      frame.mayStartAt(select.choice().position());
      new Switches<>(frame, select.choice()).statement();
    } else if (statement instanceof Stmt.Jump<N> jump) {
      jump(jump);
    } else if (statement instanceof Stmt.YieldValue<N> exit) {
      frame.exits.yieldValue(frame.expressions.lower(exit.value()));
    } else if (statement instanceof Stmt.Labelled<N> labelled) {
      labelled(labelled);
    } else if (statement instanceof Stmt.Locked<N> locked) {
      frame.mayStartAt(locked.position());
      frame.expressions.lower(locked.lock());
      frame.exits.enterSynchronized();
      lower(locked.body());
      frame.exits.leave();
    } else {
      assertion((Stmt.Assert<N>) statement);
    }
    frame.limits.leave();
  }

  private void returnValue(Stmt.ReturnValue<N> exit) {
    frame.mayStartAt(exit.position());
    N result = exit.value();
    Value value = result == null ? null : frame.expressions.lower(result);
    frame.markCode();
    frame.exits.returnWith(new Return(exit.position(), value));
  }

  private void declare(Stmt.Declare<N> declaration) {
    frame.locals.declare(declaration.symbol());
    N initialiser = declaration.initialiser();
    if (initialiser != null) {
      frame.mayStartAt(declaration.position());
      frame.locals.store(declaration.symbol(), frame.expressions.lower(initialiser));
    }
  }

  private void ifChain(Stmt.If<N> first) {
    Block end = new Block();
    Stmt<N> rest = first;
    while (rest instanceof Stmt.If<N> test) {
      N otherwise = test.otherwise();
      Block then = new Block();
      Block next = otherwise == null ? end : new Block();
      frame.mayStartAt(test.position());
      frame.conditions.branch(test.condition(), then, next);
      frame.builder.start(then);
      lower(test.then());
      frame.builder.jump(end);
      frame.builder.start(next);
      if (otherwise == null) {
        return;
      }
      rest = frame.syntax.statement(otherwise);
    }
    lowerDescribed(rest);
    frame.builder.start(end);
  }

  private void jump(Stmt.Jump<N> jump) {
    frame.mayStartAt(jump.position());
    frame.markCode();
    if (jump.isBreak()) {
      frame.exits.breakOut(jump.label());
    } else {
      frame.exits.continueLoop(jump.label());
    }
  }

  private void labelled(Stmt.Labelled<N> labelled) {
    Block end = new Block();
    frame.exits.enter(end).label = labelled.label();
    lower(labelled.body());
    frame.exits.leave();
    frame.builder.start(end);
  }

  private void assertion(Stmt.Assert<N> assertion) {
    Position position = assertion.position();
    Block enabled = new Block();
    Block failed = new Block();
    Block end = new Block();
    frame.mayStartAt(position);
    frame.conditions.branchOn(position, new Unknown(), end, enabled);
    frame.builder.start(enabled);
    frame.conditions.branch(assertion.condition(), end, failed);
    frame.builder.start(failed);
    N detail = assertion.detail();
    List<Value> arguments = detail == null ? List.of() : List.of(frame.expressions.lower(detail));
    List<String> types = detail == null ? List.of() : List.of(TypeNames.OBJECT);
    MethodRef constructor =
        new MethodRef(ASSERTION_ERROR, MethodRef.CONSTRUCTOR, types, TypeNames.VOID);
    frame.add(new Throw(position, frame.add(new New(position, constructor, arguments))));
    frame.builder.start(end);
  }
}
