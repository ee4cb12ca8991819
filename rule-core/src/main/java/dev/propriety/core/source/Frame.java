package dev.propriety.core.source;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.symbols.Position;
import org.jspecify.annotations.Nullable;

/** The state of lowering one method or lambda, and the parts that share it. */
final class Frame<N> {
  final SourceClass<N> owner;
  final Syntax<N> syntax;
  final BodyBuilder builder;
  final Limits limits;
  final Locals locals;
  final Exits exits;
  final Expressions<N> expressions = new Expressions<>(this);
  final Conditions<N> conditions = new Conditions<>(this);
  final Statements<N> statements = new Statements<>(this);
  boolean inInitialiser;

  /** The innermost statement, whose place is given to a test that has none of its own. */
  private Position statement;

  private @Nullable Position start;

  Frame(SourceClass<N> owner, MethodSyntax<N> code, @Nullable Frame<N> enclosing) {
    this.owner = owner;
    syntax = owner.syntax();
    builder = new BodyBuilder(code.parameterTypes());
    limits = enclosing == null ? new Limits() : enclosing.limits;
    locals = new Locals(builder, enclosing == null ? null : enclosing.locals);
    exits = new Exits(builder);
    statement = code.open();
    for (int i = 0; i < code.parameters().size(); i++) {
      locals.define(code.parameters().get(i), builder.parameter(i));
    }
  }

  /** Like javac's line table, the body starts at the last place named before its first code. */
  void mayStartAt(Position position) {
    statement = position;
  }

  void markCode() {
    if (start == null) {
      start = statement;
    }
  }

  Position here() {
    return statement;
  }

  <T extends Op> T add(T op) {
    markCode();
    return builder.add(op);
  }

  Body finish(Position close) {
    builder.add(new Return(close, null));
    return builder.build(start == null ? close : start);
  }
}
