package dev.propriety.core.catalogue;

import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;

/** Whether what an entry says about a type's methods reaches a method of one of its subtypes. */
final class Inheritance {
  private final Program program;

  Inheritance(Program program) {
    this.program = program;
  }

  /** The type is the binary name of the method's owner or of one of its supertypes. */
  boolean reaches(MethodPattern pattern, String type, MethodRef method) {
    if (pattern.abstractOnly() && !isAbstract(method)) {
      return false;
    }
    if (type.equals(method.owner())) {
      return pattern.matches(method);
    }
    if (method.isConstructor()) {
      return false;
    }
    if (pattern.inSubtypes() && pattern.matches(method) && !isStatic(method)) {
      return true;
    }
    if (program.type(type) == null) {
      return pattern.matches(method) && !isStatic(method);
    }
    MethodDecl same = program.methodOn(type, method);
    if (same != null) {
      return pattern.matches(method) && isInheritedOrOverridden(same, method);
    }
    return overridesGenericMethod(pattern, type, method);
  }

  private boolean isAbstract(MethodRef method) {
    MethodDecl declaration = program.method(method);
    return declaration != null && declaration.has(Modifier.ABSTRACT);
  }

  private boolean isStatic(MethodRef method) {
    MethodDecl declaration = program.method(method);
    return declaration != null && declaration.isStatic();
  }

  /** A static or private method is never overridden: one with its signature is another method. */
  private boolean isInheritedOrOverridden(MethodDecl inherited, MethodRef method) {
    return !(inherited.isStatic() || inherited.isPrivate())
        || inherited.equals(program.method(method));
  }

  /** {@code add(String)} in a {@code List<String>} overrides what erases to {@code add(Object)}. */
  private boolean overridesGenericMethod(MethodPattern pattern, String type, MethodRef method) {
    for (String ancestor : program.ancestry(type)) {
      TypeDecl declaring = program.type(ancestor);
      if (declaring == null) {
        // The method may be declared here, so only its name and parameters are left to go by.
        return pattern.matches(method) && !isStatic(method);
      }
      if (ancestor.equals(TypeNames.OBJECT)) {
        continue;
      }
      for (MethodDecl inherited : declaring.methods(method.name())) {
        if (pattern.matches(inherited.ref()) && narrows(method, inherited)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The model is erased, so a narrower overload passes too, unless it sits beside the override. */
  private boolean narrows(MethodRef method, MethodDecl inherited) {
    List<String> wide = inherited.parameterTypes();
    List<String> narrow = method.parameterTypes();
    if (wide.size() != narrow.size() || inherited.isStatic() || inherited.isPrivate()) {
      return false;
    }
    for (int i = 0; i < wide.size(); i++) {
      if (!isAssignable(narrow.get(i), wide.get(i))) {
        return false;
      }
    }
    MethodDecl own = program.method(method);
    return own != null && !own.isStatic() && own.owner().method(own.name(), wide) == null;
  }

  private boolean isAssignable(String narrow, String wide) {
    int narrowEnd = narrow.length();
    int wideEnd = wide.length();
    while (narrow.startsWith("[]", narrowEnd - 2) && wide.startsWith("[]", wideEnd - 2)) {
      narrowEnd -= 2;
      wideEnd -= 2;
    }
    String element = narrow.substring(0, narrowEnd);
    String bound = wide.substring(0, wideEnd);
    return bound.equals(TypeNames.OBJECT)
        ? !TypeNames.isPrimitive(element)
        : program.isSubtype(element, bound);
  }
}
