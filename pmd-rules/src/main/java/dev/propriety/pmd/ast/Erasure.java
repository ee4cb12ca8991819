package dev.propriety.pmd.ast;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.TypeNode;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.symbols.JConstructorSymbol;
import net.sourceforge.pmd.lang.java.symbols.JExecutableSymbol;
import net.sourceforge.pmd.lang.java.types.JArrayType;
import net.sourceforge.pmd.lang.java.types.JClassType;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import net.sourceforge.pmd.lang.java.types.Substitution;
import org.jspecify.annotations.Nullable;

/** Gives PMD's types and symbols the erased binary names that a class file has. */
final class Erasure {
  private Erasure() {}

  static String of(TypeNode node) {
    return of(Inference.typeOf(node));
  }

  static String of(@Nullable JTypeMirror type) {
    if (type == null) {
      return TypeNames.UNRESOLVED;
    } else if (type.isVoid()) {
      return TypeNames.VOID;
    } else if (type instanceof JArrayType array) {
      return of(array.getComponentType()) + "[]";
    }
    JTypeMirror erased = type instanceof JClassType ? type : type.getErasure();
    boolean named = erased instanceof JClassType || erased.isPrimitive();
    return named && erased.getSymbol() instanceof JClassSymbol symbol
        ? of(symbol)
        : TypeNames.UNRESOLVED;
  }

  static String of(JClassSymbol symbol) {
    String name = symbol.getBinaryName();
    if (name.isEmpty() || name.charAt(0) == '$') {
      // PMD leaves the class of a compact source file unnamed; javac names it after the file.
      ASTTypeDeclaration node = symbol.tryGetNode();
      if (node != null && node.getRoot().isCompact()) {
        return node.getTextDocument().getFileId().getFileName().replace(".java", "") + name;
      }
    }
    return name;
  }

  static List<String> ofAll(List<? extends JTypeMirror> types) {
    List<String> names = new ArrayList<>(types.size());
    for (JTypeMirror type : types) {
      names.add(of(type));
    }
    return names;
  }

  static MethodRef method(String owner, JExecutableSymbol symbol) {
    List<String> parameters = ofAll(symbol.getFormalParameterTypes(Substitution.EMPTY));
    if (symbol instanceof JConstructorSymbol) {
      return constructor(owner, parameters);
    }
    return new MethodRef(owner, symbol.getSimpleName(), parameters, resultOf(symbol));
  }

  private static String resultOf(JExecutableSymbol method) {
    // The symbol would first resolve the method's annotations, to put some of them on the type.
    // It also leaves out the brackets in "int rows()[]".
    if (method.tryGetNode() instanceof ASTMethodDeclaration written) {
      return of(written.getResultTypeNode())
          + "[]".repeat(ASTList.sizeOrZero(written.getExtraDimensions()));
    }
    // An array's clone() is Object's, whatever type the language gives to its result.
    return method.getEnclosingClass().isArray()
        ? TypeNames.OBJECT
        : of(method.getReturnType(Substitution.EMPTY));
  }

  static MethodRef constructor(String owner, List<String> parameters) {
    return new MethodRef(owner, MethodRef.CONSTRUCTOR, parameters, TypeNames.VOID);
  }
}
