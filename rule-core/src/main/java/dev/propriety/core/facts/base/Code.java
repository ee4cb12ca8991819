package dev.propriety.core.facts.base;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.model.MethodDecl;
import org.jspecify.annotations.Nullable;

/** A body and where it belongs: a method's own, or a lambda's inside it. Compared by identity. */
public final class Code {
  private final MethodDecl method;
  private final Body body;
  private final @Nullable Code parent;
  private final @Nullable Closure closure;

  private Code(MethodDecl method, Body body, @Nullable Code parent, @Nullable Closure closure) {
    this.method = method;
    this.body = body;
    this.parent = parent;
    this.closure = closure;
  }

  /** The method's own code; null if its body is unknown. */
  public static @Nullable Code of(MethodDecl method) {
    Body body = method.body();
    return body == null ? null : new Code(method, body, null, null);
  }

  /** The code of a lambda that this code creates. */
  public Code lambda(Closure creation, Body lambda) {
    return new Code(method, lambda, this, creation);
  }

  public MethodDecl method() {
    return method;
  }

  public Body body() {
    return body;
  }

  /** The code that creates the lambda; null for the method's own body. */
  public @Nullable Code parent() {
    return parent;
  }

  /** The lambda's creation in {@link #parent()}. */
  public @Nullable Closure closure() {
    return closure;
  }

  /** Whether it runs later, if at all, and so is not the method's own work. */
  public boolean isDeferred() {
    return parent != null;
  }
}
