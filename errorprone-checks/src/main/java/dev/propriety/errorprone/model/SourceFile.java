package dev.propriety.errorprone.model;

import com.sun.source.tree.LineMap;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.propriety.core.symbols.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** One file of the compilation. */
public final class SourceFile {
  private final JCCompilationUnit unit;
  private @Nullable LineMap lines;

  SourceFile(JCCompilationUnit unit) {
    this.unit = unit;
  }

  public JCCompilationUnit unit() {
    return unit;
  }

  Position at(Tree tree) {
    return new TreePosition(this, tree, TreePosition.Anchor.CARET);
  }

  Position startOf(Tree tree) {
    return new TreePosition(this, tree, TreePosition.Anchor.START);
  }

  Position closingBraceOf(Tree block) {
    return new TreePosition(this, block, TreePosition.Anchor.CLOSING_BRACE);
  }

  int lineOf(int offset) {
    if (offset < 0) {
      return 0;
    }
    if (lines == null) {
      // With -g:none, javac keeps no lines.
      lines = unit.getLineMap() == null ? readLines() : unit.getLineMap();
    }
    return (int) lines.getLineNumber(offset);
  }

  private LineMap readLines() {
    try {
      char[] text = unit.getSourceFile().getCharContent(true).toString().toCharArray();
      return com.sun.tools.javac.util.Position.makeLineMap(text, text.length, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
