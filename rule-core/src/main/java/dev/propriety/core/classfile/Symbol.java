package dev.propriety.core.classfile;

import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field or method as an instruction names it. The owner is a binary name. All uses in one class
 * share a symbol, and so its name in the model, which is immutable and needs no lock.
 */
final class Symbol {
  private final String owner;
  private final String name;
  private final String descriptor;
  private @Nullable FieldRef field;

  /** Kept by {@link Signature#of}. */
  @Nullable Signature signature;

  Symbol(String owner, String name, String descriptor) {
    this.owner = owner;
    // ASM reads a constant's index of 0 as null.
    this.name = Objects.requireNonNull(name);
    this.descriptor = Objects.requireNonNull(descriptor);
  }

  String owner() {
    return owner;
  }

  String name() {
    return name;
  }

  String descriptor() {
    return descriptor;
  }

  FieldRef asField() {
    FieldRef known = field;
    if (known == null) {
      known = new FieldRef(owner, name, Descriptors.typeName(descriptor));
      field = known;
    }
    return known;
  }

  boolean is(String expectedOwner, String expectedName) {
    return name.equals(expectedName) && owner.equals(expectedOwner);
  }

  boolean isConstructor() {
    return name.equals(MethodRef.CONSTRUCTOR);
  }
}
