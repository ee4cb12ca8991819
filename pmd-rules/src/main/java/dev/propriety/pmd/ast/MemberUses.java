package dev.propriety.pmd.ast;

import dev.propriety.core.flow.Computation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.Receiver;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTAmbiguousName;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
import net.sourceforge.pmd.lang.java.ast.ASTSuperExpression;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeExpression;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JAccessibleElementSymbol;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.symbols.JExecutableSymbol;
import net.sourceforge.pmd.lang.java.symbols.JFieldSymbol;
import net.sourceforge.pmd.lang.java.symbols.JVariableSymbol;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import net.sourceforge.pmd.lang.java.types.OverloadSelectionResult;
import net.sourceforge.pmd.lang.java.types.Substitution;
import org.jspecify.annotations.Nullable;

/** Describes the uses of fields and methods, with the owner and receiver that javac gives them. */
final class MemberUses {
  private final MemberSearch search;

  /** A file calls the same few methods again and again, and erasing a signature is slow. */
  private final IdentityHashMap<JExecutableSymbol, MethodRef> erased = new IdentityHashMap<>();

  MemberUses(MemberSearch search) {
    this.search = search;
  }

  Expr<JavaNode> variable(ASTVariableAccess name) {
    JVariableSymbol variable = Inference.variableOf(name);
    if (variable instanceof JFieldSymbol field) {
      return resolvedField(name, null, field);
    }
    return variable == null
        ? new Expr.Opaque<>(List.of())
        : new Expr.Local<>(Scopes.local(variable, name));
  }

  Expr<JavaNode> field(ASTFieldAccess access) {
    ASTExpression qualifier = access.getQualifier();
    Position position = NodePosition.of(access);
    if (access.getName().equals("length") && TypeNames.isArray(search.typeOf(qualifier))) {
      return new Expr.Operation<>(position, Computation.Operator.ARRAY_LENGTH, qualifier, null);
    }
    if (Inference.variableOf(access) instanceof JFieldSymbol field) {
      return resolvedField(access, qualifier, field);
    }
    FieldDecl found = search.field(access);
    // Even an unknown field keeps its receiver, which a write to it changes.
    FieldRef ref =
        found == null
            ? new FieldRef(TypeNames.UNRESOLVED, access.getName(), TypeNames.UNRESOLVED)
            : new FieldRef(found.owner().name(), found.name(), found.type());
    return new Expr.Field<>(position, ref, written(qualifier, found != null && found.isStatic()));
  }

  Expr<JavaNode> call(ASTMethodCall call) {
    ASTExpression qualifier = call.getQualifier();
    List<ASTExpression> arguments = call.getArguments().toList();
    OverloadSelectionResult overload = Inference.overloadOf(call);
    MethodRef method;
    Receiver<JavaNode> receiver;
    if (overload != null) {
      JExecutableSymbol symbol = overload.getMethodType().getSymbol();
      method = refTo(symbol, owner(symbol, qualifier, call));
      receiver = receiver(symbol, qualifier, call);
    } else {
      MemberSearch.Found found = search.method(call);
      method = found == null ? unresolved(call.getMethodName(), arguments.size()) : found.ref();
      receiver = searchedReceiver(call, found);
    }
    return new Expr.Invoke<>(
        NodePosition.of(call),
        method,
        receiver,
        arguments,
        overload != null && overload.isVarargsCall(),
        qualifier instanceof ASTSuperExpression);
  }

  Expr<JavaNode> reference(ASTMethodReference reference) {
    ASTExpression qualifier = reference.getQualifier();
    OverloadSelectionResult overload = Inference.overloadOf(reference);
    MethodRef target = unresolved(reference.getMethodName(), 0);
    if (overload != null) {
      JExecutableSymbol symbol = overload.getMethodType().getSymbol();
      target = Erasure.method(Erasure.of(symbol.getEnclosingClass()), symbol);
    }
    return new Expr.Reference<>(NodePosition.of(reference), target, written(qualifier, false));
  }

  private MethodRef refTo(JExecutableSymbol symbol, String owner) {
    MethodRef known = erased.get(symbol);
    if (known == null) {
      known = Erasure.method(owner, symbol);
      erased.put(symbol, known);
    }
    return known.on(owner);
  }

  static MethodRef unresolved(String name, int arguments) {
    List<String> parameters = Collections.nCopies(arguments, TypeNames.UNRESOLVED);
    return new MethodRef(TypeNames.UNRESOLVED, name, parameters, TypeNames.UNRESOLVED);
  }

  private static Expr<JavaNode> resolvedField(
      JavaNode use, @Nullable ASTExpression qualifier, JFieldSymbol field) {
    String type = Erasure.of(field.getTypeMirror(Substitution.EMPTY));
    FieldRef ref = new FieldRef(owner(field, qualifier, use), field.getSimpleName(), type);
    return new Expr.Field<>(NodePosition.of(use), ref, receiver(field, qualifier, use));
  }

  private static String owner(
      JAccessibleElementSymbol member, @Nullable ASTExpression qualifier, JavaNode use) {
    JClassSymbol declarer = member.getEnclosingClass();
    String declarerName = Erasure.of(declarer);
    // PMD prefers Object's protected clone() to the public one of an interface.
    if (declarerName.equals(TypeNames.OBJECT) && Modifier.isPublic(member.getModifiers())) {
      return declarerName;
    } else if (qualifier == null) {
      ASTTypeDeclaration holder = Scopes.holderOf(member, use);
      return holder == null ? declarerName : Erasure.of(holder.getSymbol());
    }
    JTypeMirror type = Inference.typeOf(qualifier);
    if (type == null) {
      return declarerName;
    } else if (type.isArray() || declarer.equals(type.getSymbol())) {
      return Erasure.of(type);
    }
    // A member of a type variable's second bound is not a member of its erasure.
    JTypeMirror erased = type.getErasure();
    return erased.isArray() || erased.getAsSuper(declarer) != null
        ? Erasure.of(erased)
        : declarerName;
  }

  private static Receiver<JavaNode> receiver(
      JAccessibleElementSymbol member, @Nullable ASTExpression qualifier, JavaNode use) {
    boolean isStatic =
        member.isStatic() || Lombok.isUtilityClass(member.getEnclosingClass().tryGetNode());
    if (qualifier != null) {
      return written(qualifier, isStatic);
    } else if (isStatic) {
      return Receiver.none();
    }
    ASTTypeDeclaration holder = Scopes.holderOf(member, use);
    return Scopes.thisOf(holder == null ? use.getEnclosingType() : holder);
  }

  private static Receiver<JavaNode> searchedReceiver(
      ASTMethodCall call, MemberSearch.@Nullable Found found) {
    ASTExpression qualifier = call.getQualifier();
    if (qualifier != null) {
      return written(qualifier, found != null && found.method().isStatic());
    } else if (found == null) {
      return Scopes.thisOf(call.getEnclosingType());
    }
    return found.method().isStatic() ? Receiver.none() : Receiver.thisOf(found.owner());
  }

  private static Receiver<JavaNode> written(ASTExpression qualifier, boolean isStatic) {
    if (qualifier instanceof ASTTypeExpression || qualifier instanceof ASTAmbiguousName) {
      return Receiver.none();
    }
    return isStatic ? Receiver.dropped(qualifier) : Receiver.of(qualifier);
  }
}
