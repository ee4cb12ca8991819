package dev.propriety.errorprone.model;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import dev.propriety.core.symbols.Position;

/** A place in a source file, with its tree. Offset and line are worked out when asked for. */
public final class TreePosition implements Position {
  /** Which part of the tree is meant. */
  enum Anchor {
    /** Where javac's caret points: a name, an operator, a keyword or an opening parenthesis. */
    CARET,
    START,
    CLOSING_BRACE
  }

  private final SourceFile file;
  private final JCTree tree;
  private final Anchor anchor;

  TreePosition(SourceFile file, Tree tree, Anchor anchor) {
    this.file = file;
    this.tree = (JCTree) tree;
    this.anchor = anchor;
  }

  public SourceFile file() {
    return file;
  }

  public JCTree tree() {
    return tree;
  }

  @Override
  public int line() {
    return file.lineOf(offset());
  }

  public DiagnosticPosition forDiagnostic() {
    int offset = offset();
    if (offset == tree.getPreferredPosition()) {
      return tree;
    }
    return new JCDiagnostic.SimpleDiagnosticPosition(offset) {
      @Override
      public JCTree getTree() {
        return tree;
      }
    };
  }

  private int offset() {
    int offset = tree.getPreferredPosition();
    if (anchor == Anchor.CARET) {
      return offset;
    }
    int other = anchor == Anchor.START ? tree.getStartPosition() : TreeInfo.endPos(tree);
    // A tree that the compiler made up has no ends.
    return other < 0 ? offset : other;
  }
}
