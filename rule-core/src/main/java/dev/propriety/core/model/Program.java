package dev.propriety.core.model;

import dev.propriety.core.memo.Memo;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves names to declarations while one top-level class is checked. A name always gives the same
 * object, so declarations can be compared by identity. Not thread-safe.
 */
public final class Program {
  private final TypeSource source;

  private final Memo<String, TypeDecl> types =
      new Memo<>() {
        @Override
        protected @Nullable TypeDecl compute(String name) {
          return namesClass(name) ? source.find(name) : null;
        }
      };

  private final Memo<String, Set<String>> ancestries =
      new Memo<>() {
        @Override
        protected Set<String> compute(String name) {
          return collectAncestry(name);
        }
      };

  private final Memo<MethodRef, MethodDecl> methods =
      new Memo<>() {
        @Override
        protected @Nullable MethodDecl compute(MethodRef ref) {
          return methodOn(ref.owner(), ref);
        }
      };

  private @Nullable String missingClass;

  public Program(TypeSource source) {
    this.source = source;
  }

  /** The class or interface of that name; null for a missing one, a primitive or an array. */
  public @Nullable TypeDecl type(@Nullable String name) {
    return name == null ? null : types.find(name);
  }

  /** The first missing class whose methods or supertypes were asked for, if there was one. */
  public @Nullable String missingClass() {
    return missingClass;
  }

  /**
   * An annotation or a package's description may well be absent, but code and supertypes matter.
   */
  private @Nullable TypeDecl neededType(String name) {
    TypeDecl type = type(name);
    if (type == null && missingClass == null && namesClass(name) && !source.isUnreadable(name)) {
      missingClass = name;
    }
    return type;
  }

  private static boolean namesClass(String name) {
    return !TypeNames.isArray(name)
        && !TypeNames.isPrimitive(name)
        && !name.equals(TypeNames.VOID)
        && !name.equals(TypeNames.UNRESOLVED);
  }

  /** The type, then its superclasses upwards, then its interfaces. Missing types are named too. */
  public Set<String> ancestry(String name) {
    return ancestries.get(name);
  }

  private Set<String> collectAncestry(String name) {
    Set<String> ancestry = new LinkedHashSet<>();
    Deque<String> interfaces = new ArrayDeque<>();
    String next = name;
    while (next != null) {
      TypeDecl type = ancestry.add(next) ? neededType(next) : null;
      next = null;
      if (type != null) {
        interfaces.addAll(type.interfaces());
        next = type.superclass();
      }
      if (next == null) {
        next = interfaces.poll();
      }
    }
    return Collections.unmodifiableSet(ancestry);
  }

  public boolean isSubtype(String type, String supertype) {
    if (type.equals(supertype)) {
      return true;
    }
    // The JDK extends no library, so its classes need not be read to see that.
    return (!TypeNames.isJdk(type) || TypeNames.isJdk(supertype))
        && ancestry(type).contains(supertype);
  }

  /** Whether every supertype can be read, so that "is not a subtype" is a fact. */
  public boolean isFullyKnown(String type) {
    for (String ancestor : ancestry(type)) {
      if (type(ancestor) == null) {
        return false;
      }
    }
    return true;
  }

  /** The type's own instance fields, then those that it inherits from outside the JDK. */
  public List<FieldDecl> instanceFieldsOf(String type) {
    List<FieldDecl> fields = new ArrayList<>();
    for (String name : ancestry(type)) {
      TypeDecl ancestor = name.equals(type) || !TypeNames.isJdk(name) ? type(name) : null;
      if (ancestor == null) {
        break;
      }
      for (FieldDecl field : ancestor.fields()) {
        if (!field.isStatic()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /**
   * The methods of the type and its supertypes outside the JDK, nearest first, overridden ones too.
   */
  public List<MethodDecl> methodsOutsideJdk(String type) {
    List<MethodDecl> found = new ArrayList<>();
    for (String name : ancestry(type)) {
      TypeDecl ancestor = TypeNames.isJdk(name) ? null : type(name);
      if (ancestor != null) {
        found.addAll(ancestor.methods());
      }
    }
    return found;
  }

  public @Nullable FieldDecl field(FieldRef ref) {
    TypeDecl owner = type(ref.owner());
    FieldDecl field = owner == null ? null : owner.field(ref.name());
    if (field != null || owner == null) {
      return field;
    }
    for (String ancestor : ancestry(ref.owner())) {
      TypeDecl type = type(ancestor);
      field = type == null ? null : type.field(ref.name());
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** The declaration that the reference's owner declares or inherits. */
  public @Nullable MethodDecl method(MethodRef ref) {
    return methods.find(ref);
  }

  /** The declaration that runs when the method is called on an object of exactly that class. */
  public @Nullable MethodDecl methodOn(String receiverClass, MethodRef ref) {
    TypeDecl receiver = neededType(receiverClass);
    MethodDecl own = receiver == null ? null : receiver.method(ref.name(), ref.parameterTypes());
    if (own != null || receiver == null || ref.isConstructor()) {
      return own;
    }
    for (String ancestor : ancestry(receiverClass)) {
      TypeDecl type = type(ancestor);
      if (type == null) {
        // The missing type may override whatever lies above it.
        return null;
      }
      MethodDecl method = type.method(ref.name(), ref.parameterTypes());
      if (method != null) {
        return method;
      }
      if (mayOverrideGenerically(type, ref)) {
        return null;
      }
    }
    return null;
  }

  /** {@code put(String)} can override {@code put(T)}, which a call names as {@code put(Object)}. */
  private boolean mayOverrideGenerically(TypeDecl type, MethodRef ref) {
    if (ref.parameterTypes().isEmpty() || isSubtype(ref.owner(), type.name())) {
      // The compiler saw this type's methods and chose another.
      return false;
    }
    for (MethodDecl candidate : type.methods(ref.name())) {
      if (!candidate.isStatic()
          && !candidate.isPrivate()
          && narrows(candidate.parameterTypes(), ref.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  private boolean narrows(List<String> specific, List<String> general) {
    boolean narrows = specific.size() == general.size();
    for (int i = 0; narrows && i < specific.size(); i++) {
      String type = specific.get(i);
      narrows =
          TypeNames.isArray(type)
              ? TypeNames.isArray(general.get(i)) || general.get(i).equals(TypeNames.OBJECT)
              : isSubtype(type, general.get(i));
    }
    return narrows;
  }

  /** The declarations in supertypes that the method overrides with the same erased parameters. */
  public List<MethodDecl> overriddenBy(MethodDecl method) {
    List<MethodDecl> overridden = new ArrayList<>(2);
    if (method.isStatic() || method.isPrivate() || method.isConstructor()) {
      return overridden;
    }
    for (String ancestor : ancestry(method.owner().name())) {
      TypeDecl type = type(ancestor);
      MethodDecl inherited =
          type == null ? null : type.method(method.name(), method.parameterTypes());
      if (inherited != null
          && inherited != method
          && !inherited.isPrivate()
          && !inherited.isStatic()) {
        overridden.add(inherited);
      }
    }
    return overridden;
  }

  public @Nullable TypeDecl enclosingType(TypeDecl type) {
    return type(type.details().enclosingType());
  }
}
