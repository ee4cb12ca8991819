package dev.propriety.core.source;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the members of one class. Each method may throw {@link
 * dev.propriety.core.flow.SkippedBodyException}.
 */
public final class SourceClass<N> {
  private final Syntax<N> syntax;
  private final String name;
  private final List<Initialiser<N>> instanceInitialisers;

  /**
   * Prepares a class.
   *
   * @param instanceInitialisers in source order; they run after each {@code super(...)}
   */
  public SourceClass(Syntax<N> syntax, String name, List<Initialiser<N>> instanceInitialisers) {
    this.syntax = syntax;
    this.name = name;
    this.instanceInitialisers = instanceInitialisers;
  }

  public Body method(MethodSyntax<N> code) {
    Frame<N> frame = new Frame<>(this, code, null);
    frame.statements.lowerAll(code.statements());
    return frame.finish(code.close());
  }

  /**
   * A written or implicit constructor; an implicit one has no statements.
   *
   * @param impliedSuper the constructor to call first if the code calls none. It is passed as many
   *     of the parameters as it takes: none, or all for an anonymous class
   * @param components for a compact or implicit canonical constructor, the fields in which the
   *     parameters are stored at the end; else empty
   */
  public Body constructor(
      MethodSyntax<N> code, @Nullable MethodRef impliedSuper, List<FieldDecl> components) {
    Frame<N> frame = new Frame<>(this, code, null);
    Value self = frame.builder.self(name);
    if (impliedSuper != null) {
      List<Value> arguments = new ArrayList<>();
      for (int i = 0; i < impliedSuper.parameterTypes().size(); i++) {
        arguments.add(frame.builder.parameter(i));
      }
      frame.mayStartAt(code.open());
      frame.add(new Call(code.open(), impliedSuper, self, arguments, false));
      afterConstructorCall(impliedSuper, frame);
    }
    frame.statements.lowerAll(code.statements());
    for (int i = 0; i < components.size(); i++) {
      Value value = frame.locals.load(code.parameters().get(i));
      frame.add(new FieldWrite(code.open(), refTo(components.get(i)), self, value, false));
    }
    return frame.finish(code.close());
  }

  /**
   * {@code <clinit>}, from the static initialisers in source order, of which there is one or more.
   */
  public Body classInitialiser(List<Initialiser<N>> initialisers) {
    Position last = initialisers.get(initialisers.size() - 1).position();
    Frame<N> frame =
        new Frame<>(this, new MethodSyntax<>(List.of(), List.of(), List.of(), last, last), null);
    initialise(initialisers, null, frame);
    return frame.finish(last);
  }

  /** A record's implicit accessor. */
  public Body accessor(FieldDecl component, Position position) {
    BodyBuilder builder = new BodyBuilder(List.of());
    Value value = builder.add(new FieldRead(position, refTo(component), builder.self(name)));
    builder.add(new Return(position, value));
    return builder.build(position);
  }

  Syntax<N> syntax() {
    return syntax;
  }

  void afterConstructorCall(MethodRef constructor, Frame<N> frame) {
    if (!constructor.owner().equals(name)) {
      initialise(instanceInitialisers, frame.builder.self(name), frame);
    }
  }

  private void initialise(List<Initialiser<N>> initialisers, @Nullable Value self, Frame<N> frame) {
    frame.inInitialiser = true;
    for (Initialiser<N> initialiser : initialisers) {
      FieldRef field = initialiser.field();
      if (field == null) {
        frame.statements.lower(initialiser.code());
      } else {
        frame.mayStartAt(initialiser.position());
        Value value = frame.expressions.lower(initialiser.code());
        frame.add(new FieldWrite(initialiser.position(), field, self, value, true));
      }
    }
    frame.inInitialiser = false;
  }

  private FieldRef refTo(FieldDecl field) {
    return new FieldRef(name, field.name(), field.type());
  }
}
