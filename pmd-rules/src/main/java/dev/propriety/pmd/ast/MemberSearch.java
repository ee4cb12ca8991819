package dev.propriety.pmd.ast;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JVariableSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Looks in the model for the members that PMD did not resolve. PMD does not see what Lombok adds to
 * the file in hand, and then loses the type of all that is called on the result.
 */
final class MemberSearch {
  private final Program program;
  private final IdentityHashMap<JavaNode, @Nullable Found> calls = new IdentityHashMap<>();

  /**
   * A method or constructor.
   *
   * @param owner the type in which the search began
   */
  record Found(String owner, MethodDecl method) {
    MethodRef ref() {
      return new MethodRef(owner, method.name(), method.parameterTypes(), method.returnType());
    }
  }

  MemberSearch(Program program) {
    this.program = program;
  }

  /** The erased type, from PMD or else from the members found here. */
  String typeOf(ASTExpression expression) {
    if (expression instanceof ASTMethodCall call && Inference.overloadOf(call) == null) {
      Found found = method(call);
      return found == null ? TypeNames.UNRESOLVED : found.method().returnType();
    }
    if (expression instanceof ASTFieldAccess access && Inference.variableOf(access) == null) {
      FieldDecl field = field(access);
      return field == null ? TypeNames.UNRESOLVED : field.type();
    }
    if (Inference.typeOf(expression) == null && expression instanceof ASTVariableAccess name) {
      JVariableSymbol variable = Inference.variableOf(name);
      ASTVariableId declaration = variable == null ? null : variable.tryGetNode();
      if (declaration != null && declaration.getInitializer() instanceof ASTMethodCall call) {
        return typeOf(call);
      }
    }
    return Erasure.of(expression);
  }

  @Nullable FieldDecl field(ASTFieldAccess access) {
    String owner = typeOf(access.getQualifier());
    return program.field(new FieldRef(owner, access.getName(), TypeNames.UNRESOLVED));
  }

  @Nullable Found method(ASTMethodCall call) {
    if (!calls.containsKey(call)) {
      // Marked first, so that a variable that names itself ends the search.
      calls.put(call, null);
      calls.put(call, search(call));
    }
    return calls.get(call);
  }

  @Nullable MethodDecl constructor(String owner, List<ASTExpression> arguments) {
    TypeDecl type = program.type(owner);
    return type == null ? null : choose(type.constructors(), arguments);
  }

  private @Nullable Found search(ASTMethodCall call) {
    ASTExpression qualifier = call.getQualifier();
    if (qualifier != null) {
      return searchIn(typeOf(qualifier), call);
    }
    for (ASTTypeDeclaration type : call.ancestors(ASTTypeDeclaration.class)) {
      String name = Erasure.of(type.getSymbol());
      Found found = searchIn(name, call);
      if (found != null || !program.isFullyKnown(name)) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Found searchIn(String owner, ASTMethodCall call) {
    Map<List<String>, MethodDecl> overloads = new LinkedHashMap<>();
    for (String ancestor : program.ancestry(owner)) {
      TypeDecl type = program.type(ancestor);
      if (type == null) {
        return null;
      }
      for (MethodDecl method : type.methods(call.getMethodName())) {
        overloads.putIfAbsent(method.parameterTypes(), method);
      }
    }
    MethodDecl chosen = choose(overloads.values(), call.getArguments().toList());
    return chosen == null ? null : new Found(owner, chosen);
  }

  /** As in the language, a match without boxing comes first. Null unless exactly one fits. */
  private @Nullable MethodDecl choose(
      Iterable<MethodDecl> overloads, List<ASTExpression> arguments) {
    List<MethodDecl> strict = new ArrayList<>(1);
    List<MethodDecl> loose = new ArrayList<>(1);
    for (MethodDecl method : overloads) {
      if (accepts(method, arguments, /* boxing= */ false)) {
        strict.add(method);
      } else if (accepts(method, arguments, /* boxing= */ true)) {
        loose.add(method);
      }
    }
    List<MethodDecl> best = strict.isEmpty() ? loose : strict;
    return best.size() == 1 ? best.get(0) : null;
  }

  private boolean accepts(MethodDecl method, List<ASTExpression> arguments, boolean boxing) {
    List<String> parameters = method.parameterTypes();
    boolean accepted = parameters.size() == arguments.size();
    for (int i = 0; accepted && i < parameters.size(); i++) {
      accepted = mayPass(typeOf(arguments.get(i)), parameters.get(i), boxing);
    }
    return accepted;
  }

  private boolean mayPass(String argument, String parameter, boolean boxing) {
    if (argument.equals(TypeNames.UNRESOLVED)) {
      return true;
    } else if (TypeNames.isArray(argument) != TypeNames.isArray(parameter)) {
      return parameter.equals(TypeNames.OBJECT);
    } else if (TypeNames.isPrimitive(argument) != TypeNames.isPrimitive(parameter)) {
      return boxing;
    }
    // Object may be the erasure of any type.
    return argument.equals(TypeNames.OBJECT)
        || !program.isFullyKnown(argument)
        || program.isSubtype(argument, parameter);
  }
}
