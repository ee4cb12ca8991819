package dev.propriety.pmd.ast;

import dev.propriety.core.source.Receiver;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTBodyDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTInitializer;
import net.sourceforge.pmd.lang.java.ast.ASTRecordComponent;
import net.sourceforge.pmd.lang.java.ast.ASTRecordDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JModifier;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.ModifierOwner;
import net.sourceforge.pmd.lang.java.symbols.JAccessibleElementSymbol;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.symbols.JVariableSymbol;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds what a name leaves unsaid: the instance that it belongs to, the variable that it means. */
final class Scopes {
  private Scopes() {}

  /** The innermost class around the use that declares or inherits the member, if there is one. */
  static @Nullable ASTTypeDeclaration holderOf(JAccessibleElementSymbol member, JavaNode use) {
    JClassSymbol declarer = member.getEnclosingClass();
    boolean inheritable = !Modifier.isPrivate(member.getModifiers());
    for (ASTTypeDeclaration type = use.getEnclosingType();
        type != null;
        type = type.getEnclosingType()) {
      if (type.getSymbol().equals(declarer)
          || (inheritable && type.getTypeMirror().getAsSuper(declarer) != null)) {
        return type;
      }
    }
    return null;
  }

  static Receiver<JavaNode> thisOf(ASTTypeDeclaration type) {
    return Receiver.thisOf(Erasure.of(type.getSymbol()));
  }

  /** The class whose instance {@code this}, {@code Outer.this} or {@code Outer.super} is. */
  static String selfType(JavaNode use, @Nullable ASTClassType qualifier) {
    JTypeMirror named = qualifier == null ? null : Inference.typeOf(qualifier);
    for (ASTTypeDeclaration type = use.getEnclosingType();
        named != null && type != null;
        type = type.getEnclosingType()) {
      if (type.getSymbol().equals(named.getSymbol())) {
        return Erasure.of(type.getSymbol());
      }
    }
    return Erasure.of(use.getEnclosingType().getSymbol());
  }

  /** The instance that a new object of an inner class is given without a qualifier. */
  static Receiver<JavaNode> outerInstance(JClassSymbol created, JavaNode creation) {
    ASTTypeDeclaration declaration = created.tryGetNode();
    if (declaration != null && (declaration.isLocal() || declaration.isAnonymous())) {
      boolean inner = !declaration.isRecord() && hasThis(declaration);
      return inner ? thisOf(declaration.getEnclosingType()) : Receiver.none();
    } else if (created.getEnclosingClass() == null || created.isStatic()) {
      return Receiver.none();
    }
    ASTTypeDeclaration holder = holderOf(created, creation);
    return holder == null ? Receiver.none() : thisOf(holder);
  }

  private static boolean hasThis(ASTTypeDeclaration local) {
    JavaNode around = local.getParent();
    while (!(around instanceof ASTBodyDeclaration
        || around instanceof ASTExplicitConstructorInvocation)) {
      around = around.getParent();
    }
    if (around instanceof ASTInitializer block) {
      return !block.isStatic();
    }
    return around instanceof ModifierOwner member && !member.hasModifiers(JModifier.STATIC);
  }

  /** What stands for a local variable or parameter in the model: its declaration. */
  static Object local(JVariableSymbol variable, JavaNode use) {
    ASTVariableId declaration = variable.tryGetNode();
    if (declaration != null) {
      return declaration;
    }
    // A compact constructor's parameters are declared by the record's components.
    for (ASTRecordDeclaration record : use.ancestors(ASTRecordDeclaration.class)) {
      for (ASTRecordComponent component : record.getRecordComponents()) {
        if (component.getVarId().getName().equals(variable.getSimpleName())) {
          return component.getVarId();
        }
      }
    }
    return variable;
  }

  /** The local variables that the class takes from the code around it, without constants. */
  static List<Object> localsNamedIn(ASTTypeDeclaration type) {
    Set<Object> locals = new LinkedHashSet<>();
    for (ASTVariableAccess name : type.descendants(ASTVariableAccess.class).crossFindBoundaries()) {
      JVariableSymbol variable = Inference.variableOf(name);
      if (variable != null && !variable.isField() && Constants.valueOf(name) == null) {
        locals.add(local(variable, name));
      }
    }
    for (ASTVariableId own : type.descendants(ASTVariableId.class).crossFindBoundaries()) {
      locals.remove(own);
    }
    return List.copyOf(locals);
  }
}
