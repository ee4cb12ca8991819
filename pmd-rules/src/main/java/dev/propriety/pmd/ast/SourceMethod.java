package dev.propriety.pmd.ast;

import dev.propriety.core.flow.Body;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method, constructor or class initialiser of a type in the file. */
final class SourceMethod extends MethodDecl {
  private final Position position;
  private final @Nullable Supplier<@Nullable Body> lowering;
  private List<Annotation> resultAnnotations = List.of();

  /**
   * Declares a method.
   *
   * @param lowering null if the body is unknown or there is none
   */
  SourceMethod(
      TypeDecl owner,
      MethodRef ref,
      int modifiers,
      List<String> thrownTypes,
      List<Annotation> annotations,
      Position position,
      @Nullable Supplier<@Nullable Body> lowering) {
    super(owner, ref, modifiers, thrownTypes, annotations);
    this.position = position;
    this.lowering = lowering;
  }

  SourceMethod withResultAnnotations(List<Annotation> written) {
    resultAnnotations = written;
    return this;
  }

  @Override
  public List<Annotation> resultAnnotations() {
    return resultAnnotations;
  }

  @Override
  public Position position() {
    return position;
  }

  @Override
  protected @Nullable Body lower() {
    return lowering == null ? null : lowering.get();
  }
}
