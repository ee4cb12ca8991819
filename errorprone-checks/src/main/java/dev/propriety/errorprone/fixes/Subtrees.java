package dev.propriety.errorprone.fixes;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a tree's parts, for the edits to search. */
final class Subtrees extends com.sun.tools.javac.tree.TreeScanner {
  private final List<Tree> found = new ArrayList<>();

  private Subtrees() {}

  /** The tree and everything in it, parents first. */
  static List<Tree> of(Tree root) {
    Subtrees scanner = new Subtrees();
    scanner.scan((JCTree) root);
    return scanner.found;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null) {
      found.add(tree);
      tree.accept(this);
    }
  }
}
