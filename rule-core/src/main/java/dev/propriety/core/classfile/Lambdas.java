package dev.propriety.core.classfile;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lowers the lambdas in one method. */
final class Lambdas {
  private static final int MAX_DEPTH = 100;

  private final ClassFile file;

  /** The copies of a {@code finally} block share their lambdas. */
  private final Map<Member, Body> bodies = new HashMap<>(2);

  private int depth;

  Lambdas(ClassFile file) {
    this.file = file;
  }

  Closure closure(Position position, Symbol implementation, List<Value> operands) {
    Member method = implementation.isConstructor() ? null : file.syntheticMethod(implementation);
    if (method == null) {
      boolean bound = !operands.isEmpty() && !implementation.isConstructor();
      MethodRef target = Signature.of(implementation, file).ref;
      return Closure.methodReference(position, target, bound ? operands.get(0) : null);
    }
    List<Value> passed = method.isStatic() ? operands : operands.subList(1, operands.size());
    Body body = bodies.get(method);
    if (body == null) {
      body = lower(method, passed);
      bodies.put(method, body);
    }
    return Closure.lambda(position, body, passed);
  }

  private Body lower(Member method, List<Value> captured) {
    Bytecode code = file.code(method);
    if (code == null) {
      throw new SkippedBodyException("one of its lambdas has no code");
    }
    if (++depth > MAX_DEPTH) {
      throw new SkippedBodyException("its lambdas nest more than " + MAX_DEPTH + " deep");
    }
    List<String> types = Descriptors.parameterTypes(method.descriptor);
    BodyBuilder builder = new BodyBuilder(types.subList(captured.size(), types.size()));
    List<Value> parameters = new ArrayList<>(types.size());
    for (int i = 0; i < types.size(); i++) {
      if (i >= captured.size()) {
        parameters.add(builder.parameter(i - captured.size()));
      } else if (captured.get(i) instanceof This outer && !outer.type().equals(file.name)) {
        // In a constructor, the outer instance is captured as if it were a local.
        parameters.add(builder.self(outer.type()));
      } else {
        parameters.add(builder.captured(i));
      }
    }
    StackFrame frame = new StackFrame(file, code, builder, Initialisers.NONE);
    frame.enter(method, types, parameters);
    Body body = new Lowering(frame, this).run();
    depth--;
    return body;
  }

  /** The written method whose code holds the lambda, however deeply. */
  static @Nullable Symbol creatorOf(Symbol lambda, ClassFile file) {
    Symbol current = lambda;
    for (int step = 0; step < MAX_DEPTH; step++) {
      Member creator = directCreatorOf(current, file);
      if (creator == null) {
        return null;
      }
      current = new Symbol(file.name, creator.name, creator.descriptor);
      if (!creator.isSynthetic()) {
        return current;
      }
    }
    return null;
  }

  private static @Nullable Member directCreatorOf(Symbol lambda, ClassFile file) {
    for (Member method : file.methods) {
      // javac names a lambda after the method around it, which spares decoding the others.
      boolean candidate =
          method.name.startsWith("lambda$")
              || method.name.startsWith("<")
              || lambda.name().contains(method.name)
              || lambda.name().startsWith("lambda$null$");
      Bytecode code = candidate ? file.code(method) : null;
      for (int i = 0; code != null && i < code.instructions.length; i++) {
        Symbol implementation = code.instructions[i].implementation;
        if (implementation != null && implementation.is(file.name, lambda.name())) {
          return method;
        }
      }
    }
    return null;
  }
}
