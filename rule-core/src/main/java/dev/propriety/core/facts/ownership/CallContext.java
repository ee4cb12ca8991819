package dev.propriety.core.facts.ownership;

import dev.propriety.core.model.MethodDecl;
import org.jspecify.annotations.Nullable;

/**
 * A method as one call reaches it: the key of a summary.
 *
 * <p>The remaining depth is part of the key, so a cycle gives the same answer wherever it is
 * entered.
 */
public final class CallContext {
  static final int FULL_DEPTH = 6;

  final MethodDecl method;

  /** The most specific type known of the receiver. */
  final String selfType;

  final int depth;

  CallContext(MethodDecl method, String selfType, int depth) {
    this.method = method;
    this.selfType = selfType;
    this.depth = depth;
  }

  public MethodDecl method() {
    return method;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CallContext that
        && method == that.method
        && depth == that.depth
        && selfType.equals(that.selfType);
  }

  @Override
  public int hashCode() {
    return (method.hashCode() * 31 + selfType.hashCode()) * 31 + depth;
  }
}
