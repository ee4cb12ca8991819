package dev.propriety.core.model;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.symbols.MethodRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or class initialiser, whose body is lowered on first use. Compared by
 * identity.
 *
 * <p>Lambda bodies, bridges and other synthetic methods are not part of the model. Instance
 * initialisers are part of each constructor that calls {@code super(...)}, as in a class file.
 */
public abstract non-sealed class MethodDecl implements Declaration {
  private final TypeDecl owner;
  private final MethodRef ref;
  private final int modifiers;
  private final List<String> thrownTypes;
  private final List<Annotation> annotations;

  private volatile boolean lowered;
  private @Nullable Body body;
  private @Nullable String skipReason;

  protected MethodDecl(
      TypeDecl owner,
      MethodRef ref,
      int modifiers,
      List<String> thrownTypes,
      List<Annotation> annotations) {
    this.owner = owner;
    this.ref = ref;
    this.modifiers = modifiers;
    this.thrownTypes = List.copyOf(thrownTypes);
    this.annotations = List.copyOf(annotations);
  }

  /**
   * Builds the body; null if there is none to read.
   *
   * @throws SkippedBodyException if it is damaged or past a limit
   */
  protected abstract @Nullable Body lower();

  /** The body, or null if it is unknown. */
  public final @Nullable Body body() {
    if (!lowered) {
      lowerOnce();
    }
    return body;
  }

  /** The body's operations; none if it is unknown, so finding nothing in them proves nothing. */
  public final List<Op> ops() {
    Body known = body();
    return known == null ? List.of() : known.ops();
  }

  private synchronized void lowerOnce() {
    if (lowered) {
      return;
    }
    try {
      body = lower();
    } catch (SkippedBodyException e) {
      skipReason = e.getMessage();
      owner.hasSkippedBody = true;
    } finally {
      // A lowering that crashed is reported once; afterwards the body is unknown.
      lowered = true;
    }
  }

  /** Why the body was skipped, if it was asked for and skipped. */
  public final @Nullable String skipReason() {
    return lowered ? skipReason : null;
  }

  public final TypeDecl owner() {
    return owner;
  }

  public final MethodRef ref() {
    return ref;
  }

  @Override
  public final String name() {
    return ref.name();
  }

  public final List<String> parameterTypes() {
    return ref.parameterTypes();
  }

  public final String returnType() {
    return ref.returnType();
  }

  public final List<String> thrownTypes() {
    return thrownTypes;
  }

  public final boolean isConstructor() {
    return ref.isConstructor();
  }

  @Override
  public final int modifiers() {
    return modifiers;
  }

  @Override
  public final List<Annotation> annotations() {
    return annotations;
  }

  /**
   * The type annotations on the return type as a whole, which are not among {@link #annotations}.
   */
  public List<Annotation> resultAnnotations() {
    return List.of();
  }

  @Override
  public final String toString() {
    return ref.toString();
  }
}
