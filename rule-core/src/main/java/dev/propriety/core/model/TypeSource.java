package dev.propriety.core.model;

import org.jspecify.annotations.Nullable;

/** The one look-up of other classes: from source where the analyzer has it, else a class file. */
public interface TypeSource {
  /** The class or interface of that binary name, or null if it is missing or unreadable. */
  @Nullable TypeDecl find(String name);

  /** Whether a type that was not found has a class file, of which the user has been told. */
  default boolean isUnreadable(String name) {
    return false;
  }
}
