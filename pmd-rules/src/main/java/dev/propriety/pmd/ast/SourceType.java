package dev.propriety.pmd.ast;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTBodyDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTCompactConstructorDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.symbols.JExecutableSymbol;
import org.jspecify.annotations.Nullable;

/** A class or interface declared in the file. */
final class SourceType extends TypeDecl {
  private final ASTTypeDeclaration node;
  private final PmdSyntax syntax;
  private final Lombok lombok;
  private final List<String> nestedTypes = new ArrayList<>(0);

  SourceType(ASTTypeDeclaration node, PmdSyntax syntax, Lombok lombok) {
    super(Erasure.of(node.getSymbol()), superclassIfAny(node), interfacesOf(node));
    this.node = node;
    this.syntax = syntax;
    this.lombok = lombok;
  }

  static String superclassOf(ASTTypeDeclaration node) {
    JClassSymbol superclass = node.getSymbol().getSuperclass();
    if (superclass != null) {
      return Erasure.of(superclass);
    }
    return node.getSuperClassTypeNode() == null ? TypeNames.OBJECT : TypeNames.UNRESOLVED;
  }

  private static @Nullable String superclassIfAny(ASTTypeDeclaration node) {
    return node.getBinaryName().equals(TypeNames.OBJECT) ? null : superclassOf(node);
  }

  private static List<String> interfacesOf(ASTTypeDeclaration node) {
    List<String> names = new ArrayList<>(1);
    for (JClassSymbol supertype : node.getSymbol().getSuperInterfaces()) {
      names.add(Erasure.of(supertype));
    }
    return names;
  }

  void addNested(String name) {
    nestedTypes.add(name);
  }

  @Override
  protected TypeDetails load() {
    SourceFields fields = new SourceFields(this, node, lombok);
    List<FieldDecl> allFields = new ArrayList<>(fields.all());
    List<MethodDecl> methods = new SourceMethods(this, node, fields, syntax, lombok).all();
    lombok.addGeneratedMembers(this, node, allFields, methods);
    ASTTypeDeclaration enclosing = node.getEnclosingType();
    return new TypeDetails(
        node.isUnnamedToplevelClass() ? name() : node.getSimpleName(),
        declaredKind(),
        nesting(),
        declaredModifiers(),
        enclosing == null ? null : Erasure.of(enclosing.getSymbol()),
        enclosingMethod(),
        nestedTypes,
        permittedSubtypes(),
        Modifiers.annotationsOf(node, null),
        allFields,
        methods,
        NodePosition.of(node));
  }

  private List<String> permittedSubtypes() {
    List<String> names = new ArrayList<>(0);
    for (JClassSymbol subtype : node.getSymbol().getPermittedSubtypes()) {
      names.add(Erasure.of(subtype));
    }
    return names;
  }

  private int declaredModifiers() {
    if (node.isAnonymous()) {
      return 0;
    } else if (node.isUnnamedToplevelClass()) {
      return Modifier.FINAL;
    }
    int flags = Modifiers.flagsOf(node) | lombok.flagsAddedTo(node);
    if (node.isLocal()) {
      // PMD takes a class in a method of an interface for a member of the interface.
      flags &= ~(node.isRegularClass() ? Modifier.PUBLIC | Modifier.STATIC : Modifier.PUBLIC);
    }
    return node.isInterface() ? flags | Modifier.INTERFACE : flags;
  }

  private TypeDetails.Kind declaredKind() {
    if (node.isInterface()) {
      return TypeDetails.Kind.INTERFACE;
    } else if (node.isEnum()) {
      return TypeDetails.Kind.ENUM;
    }
    return node.isRecord() ? TypeDetails.Kind.RECORD : TypeDetails.Kind.CLASS;
  }

  private TypeDetails.Nesting nesting() {
    if (node.isAnonymous()) {
      return TypeDetails.Nesting.ANONYMOUS;
    } else if (node.isLocal()) {
      return TypeDetails.Nesting.LOCAL;
    }
    return node.isNested() ? TypeDetails.Nesting.MEMBER : TypeDetails.Nesting.TOP_LEVEL;
  }

  private @Nullable MethodRef enclosingMethod() {
    JavaNode member = node.ancestors(ASTBodyDeclaration.class).first();
    JExecutableSymbol symbol = null;
    if (member instanceof ASTExecutableDeclaration method) {
      symbol = method.getSymbol();
    } else if (member instanceof ASTCompactConstructorDeclaration constructor) {
      symbol = constructor.getSymbol();
    }
    return symbol == null ? null : Erasure.method(Erasure.of(symbol.getEnclosingClass()), symbol);
  }
}
