package dev.propriety.core.source;

import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Position;
import org.jspecify.annotations.Nullable;

/** The left side of an assignment, with its receiver or its array and index evaluated once. */
final class Target<N> {
  private final Frame<N> frame;
  private final Expr<N> place;
  private final @Nullable Value holder;
  private final @Nullable Value index;

  Target(Frame<N> frame, N node) {
    this.frame = frame;
    place = frame.syntax.expression(node);
    if (place instanceof Expr.Element<N> element) {
      holder = frame.expressions.lower(element.array());
      index = frame.expressions.lower(element.index());
    } else if (place instanceof Expr.Field<N> field) {
      holder = frame.expressions.receiver(field.receiver());
      index = null;
    } else {
      holder = place instanceof Expr.Local ? null : frame.expressions.lowerDescribed(place);
      index = null;
    }
  }

  Value read() {
    if (place instanceof Expr.Local<N> local) {
      return frame.locals.load(local.symbol());
    } else if (place instanceof Expr.Field<N> field) {
      return frame.add(new FieldRead(field.position(), field.field(), holder));
    } else if (place instanceof Expr.Element<N> element && holder != null && index != null) {
      return frame.add(new ArrayRead(element.position(), holder, index));
    }
    return new Unknown();
  }

  /** Gives the value, which is also that of the assignment. */
  Value write(Position position, Value value) {
    if (place instanceof Expr.Local<N> local) {
      frame.locals.store(local.symbol(), value);
    } else if (place instanceof Expr.Field<N> field) {
      frame.add(new FieldWrite(position, field.field(), holder, value, frame.inInitialiser));
    } else if (holder != null && index != null) {
      frame.add(new ArrayWrite(position, holder, index, value));
    }
    return value;
  }
}
