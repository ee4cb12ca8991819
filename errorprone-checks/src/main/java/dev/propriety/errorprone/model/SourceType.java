package dev.propriety.errorprone.model;

import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A class of this compilation. Its members come from symbols, and their bodies from trees. */
final class SourceType extends TypeDecl {
  private static final int KEPT_FLAGS = Flags.StandardFlags | Declaration.DEPRECATED;

  private final ClassSymbol symbol;
  private final SourceIndex index;
  private final Signatures signatures;

  SourceType(ClassSymbol symbol, SourceIndex index, Signatures signatures) {
    super(
        signatures.className(symbol),
        superclassOf(symbol, signatures),
        signatures.typeNames(symbol.getInterfaces()));
    this.symbol = symbol;
    this.index = index;
    this.signatures = signatures;
  }

  private static @Nullable String superclassOf(ClassSymbol symbol, Signatures signatures) {
    if (symbol.isInterface()) {
      return TypeNames.OBJECT;
    }
    Type superclass = symbol.getSuperclass();
    return superclass.getKind() == TypeKind.NONE ? null : signatures.typeName(superclass);
  }

  @Override
  protected TypeDetails load() {
    SourceIndex.Entry entry = index.entry(symbol);
    MemberTrees trees = entry == null ? null : new MemberTrees(this, entry, signatures, index);
    List<FieldDecl> fields = new ArrayList<>();
    List<MethodDecl> methods = new ArrayList<>();
    List<String> nested = new ArrayList<>();
    for (Symbol member : ASTHelpers.getEnclosedElements(symbol)) {
      if (member.getKind().isField()) {
        fields.add(field(member, trees));
      } else if (member instanceof MethodSymbol method) {
        methods.add(method(method, trees));
      } else if (member instanceof ClassSymbol && entry == null) {
        nested.add(signatures.className(member));
      }
    }
    if (trees != null && trees.hasClassInitialiser()) {
      MethodRef ref = new MethodRef(name(), MethodRef.CLASS_INITIALISER, List.of(), TypeNames.VOID);
      methods.add(new SourceMethod(ref, Modifier.STATIC, null, trees));
    }
    MethodSymbol enclosingMethod = null;
    if (entry != null) {
      enclosingMethod = entry.enclosingMethod();
      for (ClassSymbol inner : entry.nested()) {
        nested.add(signatures.className(inner));
      }
    }
    TypeDetails.Nesting nesting = TypeDetails.Nesting.valueOf(symbol.getNestingKind().name());
    return new TypeDetails(
        signatures.text(symbol.name),
        declaredKind(),
        nesting,
        modifiersOf(symbol),
        nesting == TypeDetails.Nesting.TOP_LEVEL
            ? null
            : signatures.className(ASTHelpers.enclosingClass(symbol)),
        enclosingMethod == null ? null : signatures.method(enclosingMethod),
        nested,
        permittedSubtypes(),
        signatures.annotations(symbol),
        fields,
        methods,
        entry == null ? Position.NONE : entry.file().at(entry.tree()));
  }

  private List<String> permittedSubtypes() {
    List<String> names = new ArrayList<>(0);
    for (Type subtype : symbol.getPermittedSubclasses()) {
      names.add(signatures.typeName(subtype));
    }
    return names;
  }

  private TypeDetails.Kind declaredKind() {
    if (symbol.isInterface()) {
      return TypeDetails.Kind.INTERFACE;
    } else if (symbol.getKind() == ElementKind.RECORD) {
      return TypeDetails.Kind.RECORD;
    }
    // The body of an enum constant has the enum's flag too.
    return "java.lang.Enum".equals(superclass()) ? TypeDetails.Kind.ENUM : TypeDetails.Kind.CLASS;
  }

  private FieldDecl field(Symbol field, @Nullable MemberTrees trees) {
    return new FieldDecl(
        this,
        signatures.text(field.name),
        signatures.typeName(field.type),
        modifiersOf(field) | (field.getKind() == ElementKind.ENUM_CONSTANT ? ENUM_CONSTANT : 0),
        signatures.annotations(field),
        trees == null ? Position.NONE : trees.positionOf(field));
  }

  private MethodDecl method(MethodSymbol method, @Nullable MemberTrees trees) {
    boolean implicit =
        (method.flags() & (Flags.GENERATEDCONSTR | Flags.ANONCONSTR | Flags.GENERATED_MEMBER)) != 0
            || (trees != null && !trees.declares(method));
    int modifiers = modifiersOf(method) | (implicit ? IMPLICIT : 0);
    if (method.isDefault()) {
      modifiers &= ~Modifier.ABSTRACT;
    }
    return new SourceMethod(signatures.declaration(method), modifiers, method, trees);
  }

  private static int modifiersOf(Symbol symbol) {
    return (int) (symbol.flags() & KEPT_FLAGS);
  }

  private final class SourceMethod extends MethodDecl {
    /** Null for the class initialiser. */
    private final @Nullable MethodSymbol method;

    private final @Nullable MemberTrees trees;

    SourceMethod(
        MethodRef ref, int modifiers, @Nullable MethodSymbol method, @Nullable MemberTrees trees) {
      super(
          SourceType.this,
          ref,
          modifiers,
          method == null ? List.of() : signatures.typeNames(method.getThrownTypes()),
          method == null ? List.of() : signatures.annotations(method));
      this.method = method;
      this.trees = trees;
    }

    @Override
    public List<Annotation> resultAnnotations() {
      return method == null ? List.of() : signatures.resultAnnotations(method);
    }

    @Override
    public Position position() {
      return trees == null ? Position.NONE : trees.positionOf(method);
    }

    @Override
    protected @Nullable Body lower() {
      if (trees == null) {
        return null;
      }
      try {
        return method == null ? trees.classInitialiser() : trees.bodyOf(method, this);
      } catch (CompletionFailure e) {
        throw new SkippedBodyException("the class " + e.sym + " is missing");
      }
    }
  }
}
