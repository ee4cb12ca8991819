package dev.propriety.pmd.ast;

import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.Receiver;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTConstructorCall;
import net.sourceforge.pmd.lang.java.ast.ASTEnumConstant;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.InvocationNode;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import net.sourceforge.pmd.lang.java.types.OverloadSelectionResult;
import org.jspecify.annotations.Nullable;

/** Describes {@code new}, enum constants, {@code this(...)} and {@code super(...)}. */
final class ConstructorUses {
  private final MemberSearch search;
  private final IdentityHashMap<ASTTypeDeclaration, List<Object>> captures =
      new IdentityHashMap<>();

  ConstructorUses(MemberSearch search) {
    this.search = search;
  }

  Expr<JavaNode> creation(ASTConstructorCall call) {
    ASTTypeDeclaration body = call.getAnonymousClassDeclaration();
    JTypeMirror type = Inference.typeOf(body == null ? call.getTypeNode() : body);
    if (type == null) {
      type = Inference.typeOf(call);
    }
    if (type == null || !(type.getSymbol() instanceof JClassSymbol created)) {
      return new Expr.Opaque<>(call.getArguments().toList());
    }
    ASTExpression qualifier = call.getQualifier();
    Receiver<JavaNode> outer =
        qualifier == null ? Scopes.outerInstance(created, call) : Receiver.of(qualifier);
    return construct(NodePosition.of(call), call, created, outer);
  }

  Expr<JavaNode> enumConstant(ASTEnumConstant constant) {
    ASTTypeDeclaration body = constant.getAnonymousClass();
    JClassSymbol created = (body == null ? constant.getEnclosingType() : body).getSymbol();
    return construct(NodePosition.of(constant.getVarId()), constant, created, Receiver.none());
  }

  Expr<JavaNode> delegation(ASTExplicitConstructorInvocation call) {
    ASTTypeDeclaration type = call.getEnclosingType();
    String owner = call.isThis() ? Erasure.of(type.getSymbol()) : SourceType.superclassOf(type);
    return new Expr.Invoke<>(
        NodePosition.of(call),
        Erasure.constructor(owner, parameterTypes(owner, call)),
        Scopes.thisOf(type),
        argumentsOf(call),
        isVarargs(call),
        /* viaSuper= */ false);
  }

  /** The parameters of the constructor that the call selects in the class. */
  List<String> parameterTypes(String owner, InvocationNode call) {
    OverloadSelectionResult overload = Inference.overloadOf(call);
    if (overload != null) {
      return Erasure.method(owner, overload.getMethodType().getSymbol()).parameterTypes();
    }
    List<ASTExpression> arguments = argumentsOf(call);
    MethodDecl found = search.constructor(owner, arguments);
    return found == null
        ? Collections.nCopies(arguments.size(), TypeNames.UNRESOLVED)
        : found.parameterTypes();
  }

  private Expr<JavaNode> construct(
      Position position, InvocationNode call, JClassSymbol created, Receiver<JavaNode> outer) {
    String name = Erasure.of(created);
    return new Expr.Construct<>(
        position,
        Erasure.constructor(name, parameterTypes(name, call)),
        outer,
        argumentsOf(call),
        isVarargs(call),
        capturedBy(created.tryGetNode()));
  }

  private List<Object> capturedBy(@Nullable ASTTypeDeclaration type) {
    if (type == null || !(type.isLocal() || type.isAnonymous())) {
      return List.of();
    }
    List<Object> captured = captures.get(type);
    if (captured == null) {
      captured = Scopes.localsNamedIn(type);
      captures.put(type, captured);
    }
    return captured;
  }

  private static List<ASTExpression> argumentsOf(InvocationNode call) {
    return ASTList.orEmpty(call.getArguments());
  }

  private static boolean isVarargs(InvocationNode call) {
    OverloadSelectionResult overload = Inference.overloadOf(call);
    return overload != null && overload.isVarargsCall();
  }
}
