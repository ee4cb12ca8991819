package dev.propriety.errorprone.fixes;

import com.google.errorprone.VisitorState;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.fixes.SuggestedFixes;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Name;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Answers whether new code at one place can name a member or a type, and how. */
final class NewCode {
  private final EditedFile file;
  private final Types types;
  private final Tree place;
  private final ClassSymbol self;

  NewCode(EditedFile file, Tree place) {
    this.file = file;
    this.types = file.types;
    this.place = place;
    this.self = file.classAround(place);
  }

  /**
   * Whether {@code qualifier.setter(value)} compiles here, and calls that very method.
   *
   * @param member the field or getter that the qualifier selects now
   */
  boolean canCall(MethodDecl setter, @Nullable JCExpression qualifier, Symbol member, Type value) {
    Name name = file.state.getName(setter.name());
    Type site = qualifier == null ? impliedReceiver(member, name) : qualifier.type;
    if (site == null || site.getKind() != TypeKind.DECLARED) {
      return false;
    }
    Symbol found = null;
    boolean overloaded = false;
    for (Symbol each : types.membersClosure(site, false).getSymbolsByName(name)) {
      if (each instanceof MethodSymbol method && method.type.getParameterTypes().size() == 1) {
        if (!erasedName(method.type.getParameterTypes().head)
            .equals(setter.parameterTypes().get(0))) {
          overloaded = true;
        } else if (method.owner.flatName().contentEquals(setter.owner().name())) {
          found = method;
        }
      }
    }
    if (found == null
        || (ASTHelpers.isStatic(member) && !ASTHelpers.isStatic(found))
        || !canUse(found, site)) {
      return false;
    }
    Type signature = types.memberType(site, found);
    Type parameter = signature.getParameterTypes().head;
    return !throwsChecked(signature, file.state)
        && types.isConvertible(value, parameter)
        && (!overloaded || types.isSameType(types.erasure(value), types.erasure(parameter)));
  }

  /** The class in which a simple name finds the member, unless a nearer one hides the method. */
  private @Nullable Type impliedReceiver(Symbol member, Name method) {
    for (ClassSymbol type = self; type != null; type = ASTHelpers.enclosingClass(type)) {
      if (member.isMemberOf(type, types)) {
        return type.type;
      } else if (types.membersClosure(type.type, false).findFirst(method) != null) {
        return null;
      }
    }
    return null;
  }

  /** Whether the member can be selected from that type here. */
  boolean canUse(Symbol member, Type site) {
    boolean inherited =
        (member.flags() & Flags.PROTECTED) != 0 && site.tsym.isSubClass(self, types);
    return member.isMemberOf(site.tsym, types) && (inherited || isVisible(member));
  }

  /** How to declare a variable that holds the expression's value; null if it cannot be written. */
  @Nullable String typeOf(JCExpression expression, SuggestedFix.Builder fix) {
    return nameOf(types.upward(expression.type, types.captures(expression.type)), fix);
  }

  private @Nullable String nameOf(Type type, SuggestedFix.Builder fix) {
    if (type instanceof Type.ArrayType array) {
      String element = nameOf(array.elemtype, fix);
      return element == null ? null : element + "[]";
    } else if (type instanceof Type.WildcardType wildcard) {
      String bound = wildcard.isUnbound() ? "" : nameOf(wildcard.type, fix);
      String relation =
          wildcard.isUnbound() ? "?" : wildcard.isSuperBound() ? "? super " : "? extends ";
      return bound == null ? null : relation + bound;
    } else if (type.isPrimitive() || type.getKind() == TypeKind.TYPEVAR) {
      String name = type.tsym.name.toString();
      return type.isPrimitive() || SourceVersion.isName(name) ? name : null;
    }
    return type.getKind() == TypeKind.DECLARED ? className(type, fix) : null;
  }

  private @Nullable String className(Type type, SuggestedFix.Builder fix) {
    if (type.tsym.name.length() == 0 || type.getEnclosingType().isParameterized()) {
      return null;
    }
    for (Symbol each = type.tsym; each instanceof ClassSymbol; each = each.owner) {
      if (!isVisible(each)) {
        return null;
      }
    }
    List<String> arguments = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      String name = nameOf(argument, fix);
      if (name == null) {
        return null;
      }
      arguments.add(name);
    }
    String name =
        SuggestedFixes.qualifyType(file.state.withPath(file.pathTo(place)), fix, type.tsym);
    return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
  }

  private boolean isVisible(Symbol symbol) {
    if ((symbol.flags() & Flags.PRIVATE) != 0) {
      return symbol.outermostClass().equals(self.outermostClass());
    }
    return (symbol.flags() & Flags.PUBLIC) != 0 || packageOf(symbol).equals(packageOf(self));
  }

  /** Error Prone's own helper for this changed its result type after 2.42. */
  private static Symbol packageOf(Symbol symbol) {
    return symbol.outermostClass().owner;
  }

  private String erasedName(Type type) {
    Type erased = types.erasure(type);
    return erased instanceof Type.ArrayType array
        ? erasedName(array.elemtype) + "[]"
        : erased.tsym.flatName().toString();
  }

  static boolean throwsChecked(Type signature, VisitorState state) {
    for (Type thrown : signature.getThrownTypes()) {
      if (ASTHelpers.isCheckedExceptionType(thrown, state)) {
        return true;
      }
    }
    return false;
  }
}
