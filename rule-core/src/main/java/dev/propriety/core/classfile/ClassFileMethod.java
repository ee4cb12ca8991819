package dev.propriety.core.classfile;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.Position;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A method of a class file. */
final class ClassFileMethod extends MethodDecl {
  /** Other bits of a method's flags mean something else in {@link Modifier}. */
  private static final int DECLARED_FLAGS = Modifier.methodModifiers() | DEPRECATED;

  private final ClassFile file;
  private final Member member;
  private final Signature signature;

  ClassFileMethod(
      TypeDecl owner, ClassFile file, Member member, Signature signature, boolean implicit) {
    super(
        owner,
        signature.ref,
        (member.access & DECLARED_FLAGS) | (implicit ? IMPLICIT : 0),
        member.thrownTypes,
        member.annotations);
    this.file = file;
    this.member = member;
    this.signature = signature;
  }

  String descriptor() {
    return member.descriptor;
  }

  @Override
  public List<Annotation> resultAnnotations() {
    return member.resultAnnotations;
  }

  @Override
  public Position position() {
    Body body = body();
    return body == null ? Position.NONE : body.start();
  }

  @Override
  protected @Nullable Body lower() {
    Bytecode code = file.code(member);
    if (code == null) {
      return null;
    }
    if (isStub(code)) {
      file.types.reportNoCode(owner().name());
      return null;
    }
    BodyBuilder builder = new BodyBuilder(parameterTypes());
    Initialisers initialisers = Initialisers.in(this, file, code);
    try {
      StackFrame frame = new StackFrame(file, code, builder, initialisers);
      frame.enter(member, signature.allTypes, signature.parameters(builder));
      return new Lowering(frame, new Lambdas(file)).run();
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      // A malformed descriptor, or a local that the method does not have.
      throw new SkippedBodyException("its code is damaged");
    }
  }

  /** Jars that only describe an API hold {@code throw null} or Android's "Stub!" for code. */
  private boolean isStub(Bytecode code) {
    int end = code.instructions.length;
    if (end == 2 && code.matches(0, Opcodes.LDC, Opcodes.ATHROW)) {
      return true;
    }
    return code.matches(end - 3, Opcodes.LDC, Opcodes.INVOKESPECIAL, Opcodes.ATHROW)
        && "Stub!".equals(code.instructions[end - 3].constant);
  }
}
