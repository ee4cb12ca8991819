package dev.propriety.errorprone.model;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.propriety.core.flow.Body;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.source.Initialiser;
import dev.propriety.core.source.MethodSyntax;
import dev.propriety.core.source.SourceClass;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The trees of one class's members, and the bodies lowered from them. */
final class MemberTrees {
  private final TypeDecl type;
  private final SourceFile file;
  private final JCClassDecl tree;
  private final Map<Symbol, JCTree> declarations = new HashMap<>();
  private final List<Initialiser<Tree>> staticInitialisers = new ArrayList<>();
  private final SourceClass<Tree> lowering;

  MemberTrees(TypeDecl type, SourceIndex.Entry entry, Signatures signatures, SourceIndex index) {
    this.type = type;
    file = entry.file();
    tree = entry.tree();
    List<Initialiser<Tree>> instanceInitialisers = new ArrayList<>();
    for (JCTree member : tree.defs) {
      if (member instanceof JCMethodDecl method) {
        declarations.put(method.sym, method);
      } else if (member instanceof JCVariableDecl field && field.sym != null) {
        declarations.put(field.sym, field);
        boolean isStatic = field.sym.isStatic();
        if (field.init != null && !(isStatic && field.sym.getConstValue() != null)) {
          FieldRef ref = signatures.field(type.name(), field.sym);
          (isStatic ? staticInitialisers : instanceInitialisers)
              .add(new Initialiser<>(file.at(field), ref, field.init));
        }
      } else if (member instanceof BlockTree block) {
        (block.isStatic() ? staticInitialisers : instanceInitialisers)
            .add(new Initialiser<>(file.at(block), null, block));
      }
    }
    TreeExpressions expressions =
        new TreeExpressions(file, signatures, new TreeMembers(file, tree.sym, signatures, index));
    lowering =
        new SourceClass<>(
            new TreeStatements(file, signatures, expressions), type.name(), instanceInitialisers);
  }

  boolean declares(Symbol member) {
    return declarations.containsKey(member);
  }

  /** An implicit member is at its class. */
  Position positionOf(@Nullable Symbol member) {
    return file.at(declarations.getOrDefault(member, tree));
  }

  boolean hasClassInitialiser() {
    return !staticInitialisers.isEmpty();
  }

  Body classInitialiser() {
    return lowering.classInitialiser(staticInitialisers);
  }

  @Nullable Body bodyOf(MethodSymbol symbol, MethodDecl method) {
    if (!(declarations.get(symbol) instanceof JCMethodDecl declaration)) {
      FieldDecl component = type.field(method.name());
      boolean mayBeAccessor =
          type.kind() == TypeDetails.Kind.RECORD && method.parameterTypes().isEmpty();
      return mayBeAccessor && component != null && !component.isStatic()
          ? lowering.accessor(component, file.at(tree))
          : null;
    }
    BlockTree block = declaration.getBody();
    if (block == null) {
      return null;
    }
    MethodSyntax<Tree> code =
        new MethodSyntax<>(
            TreeExpressions.symbolsOf(declaration.getParameters()),
            method.parameterTypes(),
            block.getStatements(),
            file.at(block),
            file.closingBraceOf(block));
    // javac has already written the implied super(...) into the tree.
    return method.isConstructor()
        ? lowering.constructor(code, null, componentsStoredBy(symbol))
        : lowering.method(code);
  }

  private List<FieldDecl> componentsStoredBy(MethodSymbol constructor) {
    List<FieldDecl> components = new ArrayList<>(0);
    if (type.kind() == TypeDetails.Kind.RECORD
        && (constructor.flags() & (Flags.COMPACT_RECORD_CONSTRUCTOR | Flags.GENERATEDCONSTR))
            != 0) {
      for (FieldDecl field : type.fields()) {
        if (!field.isStatic()) {
          components.add(field);
        }
      }
    }
    return components;
  }
}
