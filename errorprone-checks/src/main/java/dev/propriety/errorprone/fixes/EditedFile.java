package dev.propriety.errorprone.fixes;

import com.google.errorprone.VisitorState;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import dev.propriety.core.symbols.Position;
import dev.propriety.errorprone.model.TreePaths;
import dev.propriety.errorprone.model.TreePosition;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text and trees of the file that fixes are suggested for. */
final class EditedFile {
  final VisitorState state;
  final Types types;
  final Layout layout;
  final LocalNames names = new LocalNames();
  private final TreePaths paths;
  private final String text;
  private final Map<JCClassDecl, ConstructorStores> stores = new HashMap<>();

  EditedFile(VisitorState state, TreePaths paths) {
    this.state = state;
    this.paths = paths;
    types = state.getTypes();
    text = String.valueOf(state.getSourceCode());
    layout = new Layout(text, state);
  }

  /** Null unless the place is in this file's text: Lombok's trees, for one, are not. */
  @Nullable TreePath pathAt(Position position) {
    return position instanceof TreePosition place
            && place.file().unit().equals(state.getPath().getCompilationUnit())
            && isWritten(place.tree())
        ? paths.pathTo(place.tree())
        : null;
  }

  @Nullable JCTree treeAt(Position position) {
    TreePath path = pathAt(position);
    return path == null ? null : (JCTree) path.getLeaf();
  }

  TreePath pathTo(Tree tree) {
    return paths.pathTo(tree);
  }

  Tree parentOf(Tree tree) {
    return paths.pathTo(tree).getParentPath().getLeaf();
  }

  /** The class whose code holds the tree. */
  ClassSymbol classAround(Tree tree) {
    return Objects.requireNonNull(ASTHelpers.findEnclosingNode(pathTo(tree), JCClassDecl.class))
        .sym;
  }

  ConstructorStores storesOf(JCClassDecl type) {
    ConstructorStores found = stores.get(type);
    if (found == null) {
      found = new ConstructorStores(type);
      stores.put(type, found);
    }
    return found;
  }

  boolean isWritten(Tree tree) {
    return start(tree) >= 0 && start(tree) < end(tree);
  }

  int start(Tree tree) {
    return ASTHelpers.getStartPosition(tree);
  }

  int end(Tree tree) {
    return state.getEndPosition(tree);
  }

  String source(Tree tree) {
    return source(start(tree), end(tree));
  }

  String source(int from, int to) {
    return text.substring(from, to);
  }

  boolean hasComment(Tree tree) {
    String source = source(tree);
    return source.contains("//") || source.contains("/*");
  }

  /** Where the name in {@code name} or {@code a.name} starts; -1 for any other text. */
  int nameStart(Tree tree) {
    if (!(tree instanceof JCIdent || tree instanceof JCFieldAccess)) {
      return -1;
    }
    String name = TreeInfo.name((JCTree) tree).toString();
    int start = end(tree) - name.length();
    return text.startsWith(name, start) ? start : -1;
  }

  /** What stands before the dot of a member's name; null for a simple name. */
  static @Nullable JCExpression qualifierOf(Tree name) {
    return name instanceof JCFieldAccess select ? select.selected : null;
  }
}
