package dev.propriety.core.model;

import dev.propriety.core.symbols.Position;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, field or method. */
public sealed interface Declaration permits TypeDecl, FieldDecl, MethodDecl {
  /** The class file's flag for what the compiler made up. */
  int SYNTHETIC = 0x1000;

  /** The class file's flag for an enum constant. */
  int ENUM_CONSTANT = 0x4000;

  /** For what is deprecated by annotation or by Javadoc tag. */
  int DEPRECATED = 0x20000;

  /** For what the language declares unasked: default constructors, a record's own members. */
  int IMPLICIT = 0x40000;

  String name();

  /** The bits of {@link java.lang.reflect.Modifier}, implied ones included, and the flags above. */
  int modifiers();

  List<Annotation> annotations();

  Position position();

  default boolean has(int modifier) {
    return (modifiers() & modifier) != 0;
  }

  default boolean isPublic() {
    return has(Modifier.PUBLIC);
  }

  default boolean isPrivate() {
    return has(Modifier.PRIVATE);
  }

  default boolean isStatic() {
    return has(Modifier.STATIC);
  }

  default boolean isFinal() {
    return has(Modifier.FINAL);
  }

  default @Nullable Annotation annotation(String simpleName) {
    for (Annotation annotation : annotations()) {
      if (annotation.simpleName().equals(simpleName)) {
        return annotation;
      }
    }
    return null;
  }
}
