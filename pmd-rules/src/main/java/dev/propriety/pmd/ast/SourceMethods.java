package dev.propriety.pmd.ast;

import dev.propriety.core.flow.Body;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.source.Initialiser;
import dev.propriety.core.source.MethodSyntax;
import dev.propriety.core.source.SourceClass;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.lang.annotation.ElementType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.sourceforge.pmd.lang.java.ast.ASTBlock;
import net.sourceforge.pmd.lang.java.ast.ASTBodyDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTCompactConstructorDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTFormalParameter;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTRecordComponent;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.InvocationNode;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JExecutableSymbol;
import net.sourceforge.pmd.lang.java.types.Substitution;
import org.jspecify.annotations.Nullable;

/** The methods of one type: those written, and those that the language declares unasked. */
final class SourceMethods {
  private static final int VISIBILITY = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE;

  private final TypeDecl owner;
  private final ASTTypeDeclaration type;
  private final SourceFields fields;
  private final PmdSyntax syntax;
  private final Lombok lombok;
  private final SourceClass<JavaNode> bodies;
  private final Position typePosition;
  private final List<MethodDecl> methods = new ArrayList<>();
  private boolean hasConstructor;

  SourceMethods(
      TypeDecl owner,
      ASTTypeDeclaration type,
      SourceFields fields,
      PmdSyntax syntax,
      Lombok lombok) {
    this.owner = owner;
    this.type = type;
    this.fields = fields;
    this.syntax = syntax;
    this.lombok = lombok;
    this.bodies = new SourceClass<>(syntax, owner.name(), fields.instanceInitialisers());
    this.typePosition = NodePosition.of(type);
  }

  List<MethodDecl> all() {
    ASTCompactConstructorDeclaration compact = null;
    for (ASTBodyDeclaration member : type.getBody()) {
      if (member instanceof ASTExecutableDeclaration method) {
        addWritten(method);
      } else if (member instanceof ASTCompactConstructorDeclaration constructor) {
        compact = constructor;
      }
    }
    if (type.isRecord()) {
      addRecordMembers(compact);
    } else if (!hasConstructor && !type.isInterface() && !lombok.addsConstructor(type)) {
      addDefaultConstructor();
    }
    if (type.isEnum()) {
      int flags = Modifier.PUBLIC | Modifier.STATIC;
      addWithoutBody("values", List.of(), owner.name() + "[]", flags);
      addWithoutBody("valueOf", List.of(TypeNames.STRING), owner.name(), flags);
    }
    List<Initialiser<JavaNode>> statics = fields.staticInitialisers();
    if (!statics.isEmpty()) {
      MethodRef ref = ref(MethodRef.CLASS_INITIALISER, List.of(), TypeNames.VOID);
      Position start = statics.get(0).position();
      add(ref, Modifier.STATIC, List.of(), start, () -> bodies.classInitialiser(statics));
    }
    return methods;
  }

  private void addWritten(ASTExecutableDeclaration method) {
    JExecutableSymbol symbol = method.getSymbol();
    MethodRef ref = Erasure.method(owner.name(), symbol);
    ASTBlock block = method.getBody();
    int flags = Modifiers.flagsOf(method);
    if (block != null) {
      // PMD takes a private method of an interface for abstract.
      flags &= ~Modifier.ABSTRACT;
    }
    hasConstructor |= ref.isConstructor();
    methods.add(
        new SourceMethod(
                owner,
                ref,
                ref.isConstructor() ? flags : flags | lombok.flagsAddedTo(method),
                Erasure.ofAll(symbol.getThrownExceptionTypes(Substitution.EMPTY)),
                Modifiers.annotationsOf(method, ref.isConstructor() ? null : ElementType.METHOD),
                NodePosition.of(method),
                block == null ? null : () -> lowerWritten(method, ref, block))
            .withResultAnnotations(Modifiers.resultAnnotationsOf(method)));
  }

  private Body lowerWritten(ASTExecutableDeclaration method, MethodRef ref, ASTBlock block) {
    List<ASTVariableId> parameters = new ArrayList<>();
    for (ASTFormalParameter parameter : method.getFormalParameters()) {
      parameters.add(parameter.getVarId());
    }
    MethodSyntax<JavaNode> code = Statements.code(parameters, ref.parameterTypes(), block);
    if (!ref.isConstructor()) {
      return bodies.method(code);
    }
    boolean delegates = block.firstChild(ASTExplicitConstructorInvocation.class) != null;
    return bodies.constructor(code, delegates ? null : superConstructor(List.of()), List.of());
  }

  /** An anonymous class passes on the arguments of its creation. */
  private void addDefaultConstructor() {
    List<String> types =
        type.getParent() instanceof InvocationNode creation
            ? syntax.constructors().parameterTypes(SourceType.superclassOf(type), creation)
            : List.of();
    MethodSyntax<JavaNode> code = Statements.noCode(List.of(), types, typePosition);
    add(
        Erasure.constructor(owner.name(), types),
        implicitConstructorFlags(),
        List.of(),
        typePosition,
        () -> bodies.constructor(code, superConstructor(types), List.of()));
  }

  private void addRecordMembers(@Nullable ASTCompactConstructorDeclaration compact) {
    List<ASTRecordComponent> written = ASTList.orEmpty(type.getRecordComponents());
    List<FieldDecl> components = fields.all().subList(0, written.size());
    List<ASTVariableId> parameters = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      parameters.add(written.get(i).getVarId());
      types.add(components.get(i).type());
      addAccessor(written.get(i), components.get(i));
    }
    MethodRef canonical = Erasure.constructor(owner.name(), types);
    MethodSyntax<JavaNode> code =
        compact == null
            ? Statements.noCode(parameters, types, typePosition)
            : Statements.code(parameters, types, compact.getBody());
    Supplier<@Nullable Body> body =
        () -> bodies.constructor(code, superConstructor(List.of()), components);
    if (compact != null) {
      List<Annotation> annotations = Modifiers.annotationsOf(compact, null);
      add(canonical, Modifiers.flagsOf(compact), annotations, NodePosition.of(compact), body);
    } else if (!isDeclared(canonical)) {
      add(canonical, implicitConstructorFlags(), List.of(), typePosition, body);
    }
    int flags = Modifier.PUBLIC | Modifier.FINAL;
    addWithoutBody("toString", List.of(), TypeNames.STRING, flags);
    addWithoutBody("hashCode", List.of(), "int", flags);
    addWithoutBody("equals", List.of(TypeNames.OBJECT), "boolean", flags);
  }

  private void addAccessor(ASTRecordComponent component, FieldDecl field) {
    MethodRef ref = ref(field.name(), List.of(), field.type());
    if (!isDeclared(ref)) {
      add(
          ref,
          Modifier.PUBLIC | Declaration.IMPLICIT,
          Modifiers.annotationsOf(component, ElementType.METHOD),
          typePosition,
          () -> bodies.accessor(field, typePosition));
    }
  }

  private void addWithoutBody(String name, List<String> parameters, String result, int flags) {
    MethodRef ref = ref(name, parameters, result);
    if (!isDeclared(ref)) {
      add(ref, flags | Declaration.IMPLICIT, List.of(), typePosition, null);
    }
  }

  private void add(
      MethodRef ref,
      int flags,
      List<Annotation> annotations,
      Position position,
      @Nullable Supplier<@Nullable Body> body) {
    methods.add(new SourceMethod(owner, ref, flags, List.of(), annotations, position, body));
  }

  private boolean isDeclared(MethodRef ref) {
    for (MethodDecl method : methods) {
      if (method.ref().equals(ref)) {
        return true;
      }
    }
    return false;
  }

  private int implicitConstructorFlags() {
    int visibility = type.isEnum() ? Modifier.PRIVATE : Modifiers.flagsOf(type) & VISIBILITY;
    return visibility | Declaration.IMPLICIT;
  }

  private @Nullable MethodRef superConstructor(List<String> parameters) {
    String superclass = owner.superclass();
    return superclass == null ? null : Erasure.constructor(superclass, parameters);
  }

  private MethodRef ref(String name, List<String> parameters, String result) {
    return new MethodRef(owner.name(), name, parameters, result);
  }
}
