package dev.propriety.core.source;

import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one method or lambda, by symbol, and what a lambda captures. */
final class Locals {
  private final BodyBuilder builder;
  private final @Nullable Locals enclosing;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Map<Object, Value> foreign = new HashMap<>();
  private final List<Value> captures = new ArrayList<>();
  private int count;

  Locals(BodyBuilder builder, @Nullable Locals enclosing) {
    this.builder = builder;
    this.enclosing = enclosing;
  }

  int temporary() {
    return count++;
  }

  /** Each copy of a {@code finally} block declares its variables anew. */
  void declare(Object symbol) {
    numbers.put(symbol, temporary());
  }

  void define(Object symbol, Value value) {
    declare(symbol);
    store(symbol, value);
  }

  void store(Object symbol, Value value) {
    Integer number = numbers.get(symbol);
    if (number != null) {
      builder.store(number, value);
    }
  }

  Value load(Object symbol) {
    Integer number = numbers.get(symbol);
    if (number != null) {
      return builder.load(number);
    }
    Value value = foreign.get(symbol);
    if (value == null) {
      if (enclosing != null && enclosing.knows(symbol)) {
        value = builder.captured(captures.size());
        captures.add(enclosing.load(symbol));
      } else {
        value = new Unknown();
      }
      foreign.put(symbol, value);
    }
    return value;
  }

  boolean knows(Object symbol) {
    return numbers.containsKey(symbol) || (enclosing != null && enclosing.knows(symbol));
  }

  /** The enclosing code's values, in the order of their first use here. */
  List<Value> captures() {
    return captures;
  }
}
