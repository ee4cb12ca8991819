package dev.propriety.errorprone.fixes;

import com.google.errorprone.VisitorState;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Set;

/** Places new lines in a file, with its own line ends and indentation. */
final class Layout {
  private final String text;
  private final VisitorState state;
  private final String newline;
  private final String step;

  /** Error Prone merges equal insertions at one place, so only one fix may add a brace there. */
  private final Set<Integer> addedBraces = new HashSet<>();

  Layout(String text, VisitorState state) {
    this.text = text;
    this.state = state;
    int firstEnd = text.indexOf('\n');
    newline = firstEnd > 0 && text.charAt(firstEnd - 1) == '\r' ? "\r\n" : "\n";
    step = firstIndent();
  }

  /** A line end, and the indentation of the line on which the tree starts. */
  String newLineLike(Tree tree) {
    return newline + indentAt(ASTHelpers.getStartPosition(tree));
  }

  /** A line end, and the indentation for what stands inside the tree. */
  String newLineInside(Tree tree) {
    return newLineLike(tree) + step();
  }

  String blankLine() {
    return newline;
  }

  /** One level of indentation. */
  String step() {
    return step;
  }

  private String firstIndent() {
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      String indent = indentAt(end + 1);
      int next = end + 1 + indent.length();
      if (!indent.isEmpty()
          && next < text.length()
          && (Character.isLetter(text.charAt(next)) || text.charAt(next) == '@')) {
        return indent;
      }
    }
    return "  ";
  }

  /** Adds a statement after another, and after the comment that ends its line. */
  void addAfter(Tree statement, String code, SuggestedFix.Builder fix) {
    int end = state.getEndPosition(statement);
    int lineEnd = end;
    while (lineEnd < text.length() && "\r\n".indexOf(text.charAt(lineEnd)) < 0) {
      lineEnd++;
    }
    int place = text.substring(end, lineEnd).strip().startsWith("//") ? lineEnd : end;
    fix.replace(place, place, newLineLike(statement) + code);
  }

  /** Adds lines, each of which starts with its line end, before a block's or class's last brace. */
  void addAtEnd(Tree braced, String lines, SuggestedFix.Builder fix) {
    int brace = state.getEndPosition(braced) - 1;
    int place = brace;
    while (Character.isWhitespace(text.charAt(place - 1))) {
      place--;
    }
    fix.replace(place, place, lines);
    if (text.substring(place, brace).indexOf('\n') < 0) {
      fix.replace(place, brace, newLineLike(braced));
    }
  }

  /** Whether statements can stand beside this one without new braces. */
  static boolean isInList(TreePath statement) {
    Tree parent = statement.getParentPath().getLeaf();
    return parent instanceof BlockTree
        || (parent instanceof CaseTree group && group.getBody() == null);
  }

  /** Reserves the right to put braces around the statement. */
  boolean mayEnclose(Tree statement) {
    return addedBraces.add(state.getEndPosition(statement));
  }

  private String indentAt(int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }
}
