package dev.propriety.core.source;

import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers expressions to their values. */
final class Expressions<N> {
  private final Frame<N> frame;

  Expressions(Frame<N> frame) {
    this.frame = frame;
  }

  Value lower(N node) {
    return lowerDescribed(frame.syntax.expression(node));
  }

  Value lowerDescribed(Expr<N> expression) {
    frame.limits.enter();
    Value value = expression.lowerWith(this);
    frame.markCode();
    frame.limits.leave();
    return value;
  }

  @Nullable Value receiver(Receiver<N> receiver) {
    N expression = receiver.expression();
    if (expression != null) {
      Value value = lower(expression);
      return receiver.passed() ? value : null;
    }
    String self = receiver.self();
    if (self == null) {
      return null;
    }
    frame.markCode();
    return frame.builder.self(self);
  }

  /** The part that is evaluated first, in the expressions that form long chains. */
  private @Nullable N firstPart(Expr<N> expression) {
    if (expression instanceof Expr.Invoke<N> call) {
      return call.receiver().passed() ? call.receiver().expression() : null;
    }
    return expression instanceof Expr.Operation<N> operation ? operation.first() : null;
  }

  /** Fluent calls and runs of operators lean to the left, and are walked without recursion. */
  Value chain(Expr<N> last) {
    Deque<Expr<N>> links = new ArrayDeque<>(4);
    Expr<N> first = last;
    for (N part = firstPart(first); part != null; part = firstPart(first)) {
      links.push(first);
      first = frame.syntax.expression(part);
    }
    Value value = lowerDescribed(first);
    while (!links.isEmpty()) {
      Expr<N> link = links.pop();
      value =
          link instanceof Expr.Operation<N> operation
              ? compute(operation, value, links)
              : invoke((Expr.Invoke<N>) link, value);
    }
    return value;
  }

  private Value compute(Expr.Operation<N> operation, Value first, Deque<Expr<N>> links) {
    List<Value> operands = new ArrayList<>(2);
    operands.add(first);
    N second = operation.second();
    if (second != null) {
      operands.add(lower(second));
    }
    while (operation.operator() == Computation.Operator.CONCAT
        && links.peek() instanceof Expr.Operation<N> next
        && next.operator() == Computation.Operator.CONCAT) {
      links.pop();
      operands.add(lower(Objects.requireNonNull(next.second())));
    }
    return computation(operation.position(), operation.operator(), operands);
  }

  private Value computation(Position position, Computation.Operator operator, List<Value> parts) {
    List<Value> operands = new ArrayList<>(parts.size());
    for (Value part : parts) {
      // A class file keeps a concatenation's constants out of the code.
      if (operator != Computation.Operator.CONCAT || !(part instanceof Constant)) {
        operands.add(part);
      }
    }
    return frame.add(new Computation(position, operator, operands.toArray(new Value[0])));
  }

  Value local(Expr.Local<N> local) {
    return frame.locals.load(local.symbol());
  }

  Value self(Expr.Self<N> self) {
    return frame.builder.self(self.type());
  }

  Value read(Expr.Field<N> field) {
    return frame.add(new FieldRead(field.position(), field.field(), receiver(field.receiver())));
  }

  Value call(Expr.Invoke<N> call) {
    return firstPart(call) == null ? invoke(call, receiver(call.receiver())) : chain(call);
  }

  Value assign(Expr.Assign<N> assignment) {
    Target<N> target = new Target<>(frame, assignment.target());
    return target.write(assignment.position(), lower(assignment.value()));
  }

  Value uncommon(Expr<N> expression) {
    if (expression instanceof Expr.Update<N> update) {
      return update(update);
    } else if (expression instanceof Expr.Element<N> element) {
      return frame.add(
          new ArrayRead(element.position(), lower(element.array()), lower(element.index())));
    } else if (expression instanceof Expr.Conditional<N> conditional) {
      return frame.conditions.choose(conditional);
    } else if (expression instanceof Expr.SizedArray<N> array) {
      return frame.add(new NewArray(array.position(), array.type(), lowerAll(array.dimensions())));
    } else if (expression instanceof Expr.FilledArray<N> array) {
      return fill(array.position(), array.type(), array.elements());
    } else if (expression instanceof Expr.TypeTest<N> test && test.pattern() == null) {
      Value operand = lower(test.operand());
      return frame.add(new Computation(test.position(), Computation.Operator.INSTANCE_OF, operand));
    } else if (expression instanceof Expr.Lambda<N> lambda) {
      return lambda(lambda);
    } else if (expression instanceof Expr.Reference<N> reference) {
      Value bound = receiver(reference.receiver());
      return frame.add(Closure.methodReference(reference.position(), reference.target(), bound));
    } else if (expression instanceof Expr.SwitchValue<N> value) {
      return new Switches<>(frame, value.choice()).expression();
    } else if (expression instanceof Expr.Opaque<N> opaque) {
      lowerAll(opaque.parts());
      return new Unknown();
    }
    return frame.conditions.asValue(expression);
  }

  private Value invoke(Expr.Invoke<N> call, @Nullable Value receiver) {
    Position position = call.position();
    List<Value> arguments = arguments(position, call.method(), call.arguments(), call.varargs());
    if (Boxes.converts(call.method())) {
      // A class file cannot tell written boxing from the compiler's, and drops both.
      return receiver == null ? arguments.get(0) : receiver;
    }
    frame.mayStartAt(position);
    Value result =
        frame.add(new Call(position, call.method(), receiver, arguments, call.viaSuper()));
    if (call.method().isConstructor()) {
      frame.owner.afterConstructorCall(call.method(), frame);
    }
    return result;
  }

  Value construct(Expr.Construct<N> creation) {
    frame.markCode();
    Position position = creation.position();
    Value outer = receiver(creation.outer());
    List<Value> arguments =
        arguments(position, creation.constructor(), creation.arguments(), creation.varargs());
    if (outer != null) {
      arguments.add(outer);
    }
    for (Object symbol : creation.captured()) {
      if (frame.locals.knows(symbol)) {
        arguments.add(frame.locals.load(symbol));
      }
    }
    return frame.add(new New(position, creation.constructor(), arguments));
  }

  private List<Value> arguments(
      Position position, MethodRef method, List<? extends N> written, boolean varargs) {
    if (!varargs) {
      return lowerAll(written);
    }
    int fixed = method.parameterTypes().size() - 1;
    List<Value> arguments = lowerAll(written.subList(0, fixed));
    String arrayType = method.parameterTypes().get(fixed);
    arguments.add(fill(position, arrayType, written.subList(fixed, written.size())));
    return arguments;
  }

  private List<Value> lowerAll(List<? extends N> nodes) {
    List<Value> values = new ArrayList<>(4);
    for (N node : nodes) {
      values.add(lower(node));
    }
    return values;
  }

  private Value fill(Position position, String type, List<? extends N> elements) {
    Value array = frame.add(new NewArray(position, type, List.of(Constant.of(elements.size()))));
    int index = 0;
    for (N element : elements) {
      frame.add(new ArrayWrite(position, array, Constant.of(index++), lower(element)));
    }
    return array;
  }

  private Value update(Expr.Update<N> update) {
    Target<N> target = new Target<>(frame, update.target());
    Value before = target.read();
    N operand = update.operand();
    Value change = operand == null ? Constant.of(1) : lower(operand);
    Value after = computation(update.position(), update.operator(), List.of(before, change));
    target.write(update.position(), after);
    return update.postfix() ? before : after;
  }

  private Value lambda(Expr.Lambda<N> lambda) {
    MethodSyntax<N> code = lambda.code();
    Frame<N> inner = new Frame<>(frame.owner, code, frame);
    inner.statements.lowerAll(code.statements());
    N expression = lambda.expression();
    if (expression != null) {
      Value result = inner.expressions.lower(expression);
      inner.add(new Return(code.open(), lambda.returnsValue() ? result : null));
    }
    Body body = inner.finish(code.close());
    return frame.add(Closure.lambda(lambda.position(), body, inner.locals.captures()));
  }
}
