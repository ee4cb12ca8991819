package dev.propriety.core.model;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class or interface. Only its supertypes are read until more is asked. Compared by identity. */
public abstract non-sealed class TypeDecl implements Declaration {
  private final String name;
  private final @Nullable String superclass;
  private final List<String> interfaces;
  private volatile @Nullable Loaded loaded;
  volatile boolean hasSkippedBody;

  protected TypeDecl(String name, @Nullable String superclass, List<String> interfaces) {
    this.name = name;
    this.superclass = superclass;
    this.interfaces = List.copyOf(interfaces);
  }

  /** Reads the rest of the type. Called at most once. */
  protected abstract TypeDetails load();

  @Override
  public final String name() {
    return name;
  }

  /** Null only for {@code Object}; an interface has {@code Object}, as in a class file. */
  public final @Nullable String superclass() {
    return superclass;
  }

  public final List<String> interfaces() {
    return interfaces;
  }

  public final TypeDetails details() {
    return loadOnce().details;
  }

  public final TypeDetails.Kind kind() {
    return details().kind();
  }

  /** The member, local and anonymous types directly inside this one. */
  public List<String> nestedTypes() {
    return details().nestedTypes();
  }

  public final List<FieldDecl> fields() {
    return details().fields();
  }

  public final List<MethodDecl> methods() {
    return details().methods();
  }

  /** The field that this type itself declares under that name. */
  public final @Nullable FieldDecl field(String fieldName) {
    return loadOnce().fieldsByName.get(fieldName);
  }

  /** The overloads that this type itself declares under that name. */
  public final List<MethodDecl> methods(String methodName) {
    return loadOnce().methodsByName.getOrDefault(methodName, List.of());
  }

  public final @Nullable MethodDecl method(String methodName, List<String> parameterTypes) {
    for (MethodDecl method : methods(methodName)) {
      if (method.parameterTypes().equals(parameterTypes)) {
        return method;
      }
    }
    return null;
  }

  /** Whether one of its methods has a {@link MethodDecl#skipReason} so far. */
  public final boolean hasSkippedBody() {
    return hasSkippedBody;
  }

  public final List<MethodDecl> constructors() {
    return methods(MethodRef.CONSTRUCTOR);
  }

  @Override
  public final int modifiers() {
    return details().modifiers();
  }

  @Override
  public final List<Annotation> annotations() {
    return details().annotations();
  }

  @Override
  public final Position position() {
    return details().position();
  }

  @Override
  public final String toString() {
    return name;
  }

  private Loaded loadOnce() {
    Loaded result = loaded;
    if (result == null) {
      synchronized (this) {
        result = loaded;
        if (result == null) {
          result = new Loaded(load());
          loaded = result;
        }
      }
    }
    return result;
  }

  private static final class Loaded {
    final TypeDetails details;
    final Map<String, FieldDecl> fieldsByName = new HashMap<>();
    final Map<String, List<MethodDecl>> methodsByName = new HashMap<>();

    Loaded(TypeDetails details) {
      this.details = details;
      for (FieldDecl field : details.fields()) {
        fieldsByName.put(field.name(), field);
      }
      for (MethodDecl method : details.methods()) {
        List<MethodDecl> overloads = methodsByName.get(method.name());
        if (overloads == null) {
          overloads = new ArrayList<>(1);
          methodsByName.put(method.name(), overloads);
        }
        overloads.add(method);
      }
    }
  }
}
