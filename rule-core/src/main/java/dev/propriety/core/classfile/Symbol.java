package dev.propriety.core.classfile;

import dev.propriety.core.symbols.MethodRef;
import java.util.Objects;

/** A field or method as an instruction names it. The owner is a binary name. */
record Symbol(String owner, String name, String descriptor) {
  Symbol {
    // ASM reads a constant's index of 0 as null.
    Objects.requireNonNull(name);
    Objects.requireNonNull(descriptor);
  }

  boolean is(String expectedOwner, String expectedName) {
    return name.equals(expectedName) && owner.equals(expectedOwner);
  }

  boolean isConstructor() {
    return name.equals(MethodRef.CONSTRUCTOR);
  }
}
