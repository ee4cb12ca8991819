package dev.propriety.pmd.ast;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTAnnotation;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTImportDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMemberValue;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ModifierOwner;
import org.jspecify.annotations.Nullable;

/**
 * What Lombok does to the types of one file. Changed modifiers follow from its annotations; added
 * members come from the class file, and are marked as generated.
 */
final class Lombok {
  private static final Annotation GENERATED = new Annotation("lombok.Generated", Map.of());
  private static final List<String> ADD_CONSTRUCTOR =
      List.of(
          "AllArgsConstructor",
          "RequiredArgsConstructor",
          "NoArgsConstructor",
          "Data",
          "Value",
          "Builder",
          "SuperBuilder",
          "UtilityClass",
          "StandardException");

  private final TypeSource compiled;
  private final boolean imported;

  Lombok(ASTCompilationUnit root, TypeSource compiled) {
    this.compiled = compiled;
    boolean found = false;
    for (ASTImportDeclaration line : root.children(ASTImportDeclaration.class)) {
      found |= (line.getImportedName() + ".").startsWith("lombok.");
    }
    imported = found;
  }

  static boolean isUtilityClass(@Nullable ASTTypeDeclaration type) {
    return type != null
        && Modifiers.annotationNamed(type, "UtilityClass") != null
        && !type.isEnum();
  }

  /** The modifiers that the field, method or type has without saying so. */
  int flagsAddedTo(ModifierOwner member) {
    ASTTypeDeclaration type = member.getEnclosingType();
    int flags = type != null && has(type, "UtilityClass") ? Modifier.STATIC : 0;
    if (member instanceof ASTFieldDeclaration field) {
      return field.isStatic() ? flags : flags | defaultsOf(field, type);
    }
    boolean closed =
        member instanceof ASTTypeDeclaration
            && (has(member, "Value") || has(member, "UtilityClass"));
    return closed && !has(member, "NonFinal") ? flags | Modifier.FINAL : flags;
  }

  /** Whether the type has a constructor of Lombok's in place of the default one. */
  boolean addsConstructor(ASTTypeDeclaration type) {
    for (String name : ADD_CONSTRUCTOR) {
      if (has(type, name)) {
        return true;
      }
    }
    return false;
  }

  /** Other types take nothing from their class files, which may be older than the source. */
  void addGeneratedMembers(
      TypeDecl owner, ASTTypeDeclaration node, List<FieldDecl> fields, List<MethodDecl> methods) {
    boolean annotated = usesLombok(node, fields);
    // PMD and javac may number local and anonymous classes differently.
    TypeDecl binary =
        annotated && node.getCanonicalName() != null ? compiled.find(owner.name()) : null;
    Position position = NodePosition.of(node);
    if (binary != null) {
      addFields(owner, binary, fields, position);
      addMethods(owner, binary, methods, position);
    } else if (addsConstructor(node)) {
      // Its parameters and body are unknown, but no rule may conclude that there is none.
      MethodRef ref = Erasure.constructor(owner.name(), List.of(TypeNames.UNRESOLVED));
      methods.add(new SourceMethod(owner, ref, 0, List.of(), List.of(GENERATED), position, null));
    }
  }

  private static void addFields(
      TypeDecl owner, TypeDecl binary, List<FieldDecl> fields, Position position) {
    Set<String> written = new HashSet<>();
    for (FieldDecl field : fields) {
      written.add(field.name());
    }
    for (FieldDecl field : binary.fields()) {
      if (!written.contains(field.name())) {
        fields.add(
            new FieldDecl(
                owner, field.name(), field.type(), field.modifiers(), marked(field), position));
      }
    }
  }

  private static void addMethods(
      TypeDecl owner, TypeDecl binary, List<MethodDecl> methods, Position position) {
    Set<MethodRef> written = new HashSet<>();
    for (MethodDecl method : methods) {
      written.add(method.ref());
    }
    for (MethodDecl method : binary.methods()) {
      if (!written.contains(method.ref())) {
        methods.add(
            new SourceMethod(
                owner,
                method.ref(),
                method.modifiers(),
                method.thrownTypes(),
                marked(method),
                position,
                method::body));
      }
    }
  }

  private static List<Annotation> marked(Declaration member) {
    List<Annotation> annotations = new ArrayList<>(member.annotations());
    if (member.annotation(GENERATED.simpleName()) == null) {
      annotations.add(GENERATED);
    }
    return annotations;
  }

  private boolean usesLombok(ASTTypeDeclaration node, List<FieldDecl> fields) {
    boolean uses = imported || hasQualifiedName(Modifiers.annotationsOf(node, null));
    for (FieldDecl field : fields) {
      uses |= hasQualifiedName(field.annotations());
    }
    return uses;
  }

  private static boolean hasQualifiedName(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (annotation.type().startsWith("lombok.")) {
        return true;
      }
    }
    return false;
  }

  private int defaultsOf(ASTFieldDeclaration field, ASTTypeDeclaration type) {
    ASTAnnotation defaults = annotation(type, "FieldDefaults");
    boolean isValue = defaults == null && has(type, "Value");
    boolean makeFinal =
        isValue
            || (defaults != null
                && defaults.getAttribute("makeFinal") instanceof ASTExpression flag
                && Boolean.TRUE.equals(Constants.valueOf(flag)));
    int flags = makeFinal && !has(field, "NonFinal") ? Modifier.FINAL : 0;
    if (field.getVisibility() != ModifierOwner.Visibility.V_PACKAGE
        || has(field, "PackagePrivate")) {
      return flags;
    }
    ASTMemberValue level = defaults == null ? null : defaults.getAttribute("level");
    return flags | (isValue ? Modifier.PRIVATE : visibility(level));
  }

  private static int visibility(@Nullable ASTMemberValue level) {
    return switch (level == null ? "" : level.getLastToken().getImage()) {
      case "PUBLIC" -> Modifier.PUBLIC;
      case "PROTECTED" -> Modifier.PROTECTED;
      case "PRIVATE" -> Modifier.PRIVATE;
      default -> 0;
    };
  }

  private boolean has(ModifierOwner owner, String simpleName) {
    return annotation(owner, simpleName) != null;
  }

  /** Without Lombok on the aux classpath, {@code import lombok.*} leaves its names unresolved. */
  private @Nullable ASTAnnotation annotation(ModifierOwner owner, String simpleName) {
    ASTAnnotation annotation = Modifiers.annotationNamed(owner, simpleName);
    if (annotation == null) {
      return null;
    }
    String type = Erasure.of(annotation);
    return type.startsWith("lombok.") || (imported && type.equals(simpleName)) ? annotation : null;
  }
}
