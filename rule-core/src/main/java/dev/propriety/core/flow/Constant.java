package dev.propriety.core.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Null, a compile-time constant or a class literal. */
public final class Constant extends Value {
  private final @Nullable Object value;

  private Constant(@Nullable Object value) {
    this.value = value;
  }

  /** Booleans, characters, bytes and shorts become integers, as in a class file. */
  public static Constant of(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return new Constant(flag ? 1 : 0);
    }
    if (value instanceof Character character) {
      return new Constant((int) character);
    }
    if (value instanceof Byte || value instanceof Short) {
      return new Constant(((Number) value).intValue());
    }
    return new Constant(value);
  }

  public static Constant ofClass(String type) {
    return new Constant(new ClassLiteral(type));
  }

  /** Null, a number, a string or a {@link ClassLiteral}. */
  public @Nullable Object value() {
    return value;
  }

  public boolean isNull() {
    return value == null;
  }

  /** Compares across numeric types, because conversions are not modelled. */
  public boolean isNumber(double expected) {
    return value instanceof Number number && Double.compare(number.doubleValue(), expected) == 0;
  }

  public boolean sameAs(Constant other) {
    return other.value instanceof Number number
        ? isNumber(number.doubleValue())
        : Objects.equals(value, other.value);
  }

  @Override
  void addUser(Op user) {}

  /** {@code Type.class}. */
  public record ClassLiteral(String type) {}
}
