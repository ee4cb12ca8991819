package dev.propriety.core.classfile;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.symbols.MethodRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A field or method as the compiler wrote it. */
final class Member {
  final int access;
  final String name;
  final String descriptor;
  final List<String> thrownTypes;
  final List<Annotation> annotations = new ArrayList<>(0);

  final List<Annotation> resultAnnotations = new ArrayList<>(0);

  /** Its place among the class's fields or among its methods. */
  final int index;

  Member(int index, int access, String name, String descriptor, List<String> thrownTypes) {
    this.index = index;
    this.access = access;
    this.name = Objects.requireNonNull(name);
    this.descriptor = Objects.requireNonNull(descriptor);
    this.thrownTypes = thrownTypes;
  }

  boolean isStatic() {
    return (access & Modifier.STATIC) != 0;
  }

  boolean isSynthetic() {
    return (access & Declaration.SYNTHETIC) != 0;
  }

  boolean isConstructor() {
    return name.equals(MethodRef.CONSTRUCTOR);
  }
}
