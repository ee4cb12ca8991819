package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.model.MethodDecl;

/** What a method does to protect a field's value from the code outside. */
record Protection(Kind kind, MethodDecl method) {
  /** From the plainest evidence of intent to the least plain. */
  enum Kind {
    COPY,
    CHECK,
    NOTIFICATION
  }

  /** Class files and source list members in different orders, so names settle a tie. */
  boolean precedes(Protection other) {
    return kind != other.kind
        ? kind.compareTo(other.kind) < 0
        : method.name().compareTo(other.method.name()) < 0;
  }
}
