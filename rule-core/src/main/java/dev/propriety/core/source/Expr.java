package dev.propriety.core.source;

import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of an expression. Its parts are the analyzer's own nodes. */
public sealed interface Expr<N> {
  /**
   * For the core alone. The common kinds choose their own lowering, so that the JIT compiler is
   * spared one large method that holds them all.
   */
  default Value lowerWith(Expressions<N> lowering) {
    return lowering.uncommon(this);
  }

  /** Null, a class literal or a compile-time constant, named or computed ones included. */
  record Literal<N>(Constant value) implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return value;
    }
  }

  /** {@code this} or {@code super}, of the given class. */
  record Self<N>(String type) implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.self(this);
    }
  }

  /** A local variable or parameter. One that the body does not declare has an unknown value. */
  record Local<N>(Object symbol) implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.local(this);
    }
  }

  /** A field, at its name. */
  record Field<N>(Position position, FieldRef field, Receiver<N> receiver) implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.read(this);
    }
  }

  /** {@code array[index]}. */
  record Element<N>(Position position, N array, N index) implements Expr<N> {}

  /**
   * A call, {@code this(...)} and {@code super(...)} included.
   *
   * @param varargs whether the trailing arguments have to be packed into an array
   */
  record Invoke<N>(
      Position position,
      MethodRef method,
      Receiver<N> receiver,
      List<? extends N> arguments,
      boolean varargs,
      boolean viaSuper)
      implements Expr<N> {
    public Invoke {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.call(this);
    }
  }

  /**
   * {@code new Type(...)}, or an enum constant's creation.
   *
   * @param captured the variables that a local or anonymous class names; its own are ignored
   */
  record Construct<N>(
      Position position,
      MethodRef constructor,
      Receiver<N> outer,
      List<? extends N> arguments,
      boolean varargs,
      List<?> captured)
      implements Expr<N> {
    public Construct {
      arguments = List.copyOf(arguments);
      captured = List.copyOf(captured);
    }

    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.construct(this);
    }
  }

  /** {@code new int[2][3]}. */
  record SizedArray<N>(Position position, String type, List<? extends N> dimensions)
      implements Expr<N> {
    public SizedArray {
      dimensions = List.copyOf(dimensions);
    }
  }

  /** An array initialiser, with or without {@code new}. */
  record FilledArray<N>(Position position, String type, List<? extends N> elements)
      implements Expr<N> {
    public FilledArray {
      elements = List.copyOf(elements);
    }
  }

  /** Arithmetic, concatenation, {@code &}, {@code |}, {@code ^} or an array's length. */
  record Operation<N>(Position position, Computation.Operator operator, N first, @Nullable N second)
      implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.chain(this);
    }
  }

  /** {@code ==}, {@code <} and the like. */
  record Compare<N>(Position position, Branch.Comparison comparison, N left, N right)
      implements Expr<N> {}

  /** {@code &&} or {@code ||}. */
  record Logical<N>(Position position, boolean isAnd, N left, N right) implements Expr<N> {}

  /** {@code !operand}. */
  record Not<N>(Position position, N operand) implements Expr<N> {}

  /** {@code condition ? ifTrue : ifFalse}, at its condition. */
  record Conditional<N>(Position position, N condition, N ifTrue, N ifFalse) implements Expr<N> {}

  /** {@code instanceof}, with a pattern or a plain type. */
  record TypeTest<N>(Position position, N operand, @Nullable Pattern pattern) implements Expr<N> {}

  /** {@code target = value}, at its start. */
  record Assign<N>(Position position, N target, N value) implements Expr<N> {
    @Override
    public Value lowerWith(Expressions<N> lowering) {
      return lowering.assign(this);
    }
  }

  /**
   * A compound assignment, {@code ++} or {@code --}, at its start.
   *
   * @param operand null for {@code ++} and {@code --}
   */
  record Update<N>(
      Position position,
      N target,
      Computation.Operator operator,
      @Nullable N operand,
      boolean postfix)
      implements Expr<N> {}

  /**
   * A lambda. An expression body is given as {@code expression}, and its code has no statements.
   *
   * @param returnsValue false if the functional interface's method is void
   */
  record Lambda<N>(
      Position position, MethodSyntax<N> code, @Nullable N expression, boolean returnsValue)
      implements Expr<N> {}

  /** A method or constructor reference; its receiver is the bound one, if any. */
  record Reference<N>(Position position, MethodRef target, Receiver<N> receiver)
      implements Expr<N> {}

  /** A switch expression. */
  record SwitchValue<N>(Choice<N> choice) implements Expr<N> {}

  /** What the analyzer could not resolve: the parts are evaluated and the result is unknown. */
  record Opaque<N>(List<? extends N> parts) implements Expr<N> {
    public Opaque {
      parts = List.copyOf(parts);
    }
  }
}
