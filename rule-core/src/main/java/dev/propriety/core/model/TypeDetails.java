package dev.propriety.core.model;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * All of a type beyond its name and supertypes.
 *
 * @param simpleName as in the source; empty for an anonymous class
 * @param modifiers as in the source: a nested type can be private, protected or static
 * @param enclosingType the lexically enclosing type; null at top level
 * @param enclosingMethod the method or constructor around a local or anonymous class, lambdas seen
 *     through; null in an initialiser and for other types
 * @param nestedTypes those that are known without reading other files; {@link TypeDecl#nestedTypes}
 *     has all
 * @param permittedSubtypes the direct subtypes of a sealed type; none for an enum
 * @param fields in declaration order; a record's instance fields are its components
 */
public record TypeDetails(
    String simpleName,
    Kind kind,
    Nesting nesting,
    int modifiers,
    @Nullable String enclosingType,
    @Nullable MethodRef enclosingMethod,
    List<String> nestedTypes,
    List<String> permittedSubtypes,
    List<Annotation> annotations,
    List<FieldDecl> fields,
    List<MethodDecl> methods,
    Position position) {
  public TypeDetails {
    nestedTypes = List.copyOf(nestedTypes);
    // Whether an enum counts as sealed depends on the compiler, and so does the order.
    permittedSubtypes =
        kind == Kind.ENUM ? List.of() : List.copyOf(new TreeSet<>(permittedSubtypes));
    annotations = List.copyOf(annotations);
    fields = List.copyOf(fields);
    methods = List.copyOf(methods);
  }

  /** The keyword that declares the type; an annotation type counts as an interface. */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD
  }

  /** Where the type is declared. */
  public enum Nesting {
    TOP_LEVEL,
    MEMBER,
    LOCAL,
    ANONYMOUS
  }
}
