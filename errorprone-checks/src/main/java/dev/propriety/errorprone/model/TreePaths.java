package dev.propriety.errorprone.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The path to each tree of one file. The file is walked once, when the first is asked for. */
public final class TreePaths {
  private final CompilationUnitTree unit;
  private final Map<Tree, TreePath> paths = new HashMap<>();

  public TreePaths(CompilationUnitTree unit) {
    this.unit = unit;
  }

  /** For a tree that is not part of the file, the path to the file. */
  public TreePath pathTo(Tree tree) {
    TreePath root = new TreePath(unit);
    if (paths.isEmpty()) {
      new TreeScanner<@Nullable Void, TreePath>() {
        @Override
        public @Nullable Void scan(@Nullable Tree child, TreePath parent) {
          if (child == null) {
            return null;
          }
          TreePath path = new TreePath(parent, child);
          paths.putIfAbsent(child, path);
          return child.accept(this, path);
        }
      }.scan(unit.getTypeDecls(), root);
    }
    return paths.getOrDefault(tree, root);
  }
}
