package dev.propriety.core.facts.ownership;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * A method as one call reaches it: the key of a summary.
 *
 * <p>The remaining depth is part of the key, so a cycle gives the same answer wherever it is
 * entered.
 *
 * @param selfType the most specific type known of the receiver
 */
public record CallContext(MethodDecl method, String selfType, int depth) {
  private static final int FULL_DEPTH = 6;

  /** The method, with nothing known of its caller. */
  static CallContext of(MethodDecl method) {
    return new CallContext(method, method.owner().name(), FULL_DEPTH);
  }

  CallContext atFullDepth() {
    return new CallContext(method, selfType, FULL_DEPTH);
  }

  /** What a call in this method runs on an object of that class; null if it has no body. */
  @Nullable CallContext calleeOf(Invocation call, String receiverClass, Facts facts) {
    Ownership.of(facts).reach(depth - 1);
    boolean known =
        depth > 0
            && !isInsideJdk(call.method().owner(), facts)
            && facts.program().method(call.method()) != null;
    MethodDecl target = known ? facts.calls().targetOf(call, receiverClass) : null;
    return target == null || target.body() == null
        ? null
        : new CallContext(target, receiverClass, depth - 1);
  }

  /** The JDK's non-public classes are large, deep and different in each release. */
  private static boolean isInsideJdk(String name, Facts facts) {
    TypeDecl type = TypeNames.isJdk(name) ? facts.program().type(name) : null;
    return type != null && !type.isPublic();
  }

  /** Whether a {@code this} of that type is the method's own, and no enclosing instance. */
  boolean isOwnType(@Nullable String type) {
    return method.owner().name().equals(type);
  }

  // Written out, because a record's own methods cost start-up time.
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
