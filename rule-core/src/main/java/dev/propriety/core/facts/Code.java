package dev.propriety.core.facts;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.model.MethodDecl;
import org.jspecify.annotations.Nullable;

/**
 * A body and where it belongs: a method's own, or a lambda's inside it.
 *
 * @param parent the code that creates the lambda; null for the method's own body
 */
public record Code(MethodDecl method, Body body, @Nullable Code parent, @Nullable Closure closure) {
  /** Whether it runs later, if at all, and so is not the method's own work. */
  public boolean isDeferred() {
    return parent != null;
  }
}
