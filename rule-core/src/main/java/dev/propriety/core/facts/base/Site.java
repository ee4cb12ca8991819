package dev.propriety.core.facts.base;

import dev.propriety.core.flow.Op;
import dev.propriety.core.model.MethodDecl;

/** An operation and the code that holds it. */
public record Site<T extends Op>(Code code, T op) {
  public MethodDecl method() {
    return code.method();
  }
}
