package dev.propriety.core.classfile;

import dev.propriety.core.model.MethodRef;

/** A field or method as an instruction names it. The owner is a binary name. */
record Symbol(String owner, String name, String descriptor) {
  boolean is(String expectedOwner, String expectedName) {
    return name.equals(expectedName) && owner.equals(expectedOwner);
  }

  boolean isConstructor() {
    return name.equals(MethodRef.CONSTRUCTOR);
  }
}
