package dev.propriety.core.flow;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method call, or {@code this(...)} or {@code super(...)} in a constructor. */
public final class Call extends Invocation {
  private final boolean viaSuper;

  /**
   * Makes a call. One that the analyzer cannot resolve has the owner {@link
   * dev.propriety.core.symbols.TypeNames#UNRESOLVED}.
   *
   * @param viaSuper true for {@code super.method()} alone; false for constructors
   */
  public Call(
      Position position,
      MethodRef method,
      @Nullable Value receiver,
      List<Value> arguments,
      boolean viaSuper) {
    super(position, method, receiver, arguments);
    this.viaSuper = viaSuper;
  }

  public boolean isViaSuper() {
    return viaSuper;
  }

  @Override
  public String type() {
    return method().returnType();
  }
}
