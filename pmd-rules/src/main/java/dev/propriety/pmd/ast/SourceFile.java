package dev.propriety.pmd.ast;

import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sourceforge.pmd.lang.ast.Node;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * The types of one parsed file, in front of the compiled ones. Nothing read here reaches the shared
 * cache of compiled types, so no file's findings depend on the files before it.
 */
public final class SourceFile implements TypeSource {
  private final TypeSource compiled;
  private final PmdSyntax syntax;
  private final Lombok lombok;
  private final Map<String, SourceType> types = new HashMap<>();
  private final List<String> topLevelTypes = new ArrayList<>(1);

  public SourceFile(ASTCompilationUnit root, TypeSource compiled) {
    this.compiled = compiled;
    this.syntax = new PmdSyntax(new Program(this));
    this.lombok = new Lombok(root, compiled);
    for (Node node = root; node != null; node = nodeAfter(node)) {
      if (node instanceof ASTTypeDeclaration type) {
        add(type);
      }
    }
  }

  /** In document order. PMD's node streams take several times as long for a whole file. */
  private static @Nullable Node nodeAfter(Node node) {
    if (node.getNumChildren() > 0) {
      return node.getChild(0);
    }
    for (Node inner = node; inner.getParent() != null; inner = inner.getParent()) {
      Node sibling = inner.getNextSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  public List<String> topLevelTypes() {
    return List.copyOf(topLevelTypes);
  }

  @Override
  public @Nullable TypeDecl find(String name) {
    TypeDecl type = types.get(name);
    return type == null ? compiled.find(name) : type;
  }

  @Override
  public boolean isUnreadable(String name) {
    return compiled.isUnreadable(name);
  }

  private void add(ASTTypeDeclaration node) {
    SourceType type = new SourceType(node, syntax, lombok);
    if (types.putIfAbsent(type.name(), type) != null) {
      return;
    }
    ASTTypeDeclaration enclosing = node.getEnclosingType();
    SourceType outer = enclosing == null ? null : types.get(Erasure.of(enclosing.getSymbol()));
    if (outer == null) {
      topLevelTypes.add(type.name());
    } else {
      outer.addNested(type.name());
    }
  }
}
