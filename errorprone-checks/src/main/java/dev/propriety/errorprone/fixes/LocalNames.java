package dev.propriety.errorprone.fixes;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Chooses names for new local variables that clash with nothing, nor with each other. */
final class LocalNames {
  private final Map<Tree, Set<String>> takenByMember = new HashMap<>();
  private final Map<List<Object>, Integer> nextNumbers = new HashMap<>();

  /** A name for a getter's result, or for another value, that is free at the path. */
  String fresh(String hint, TreePath path) {
    Tree member = outermostCode(path);
    Set<String> taken = takenByMember.get(member);
    if (taken == null) {
      taken = new HashSet<>();
      for (Tree tree : Subtrees.of(member)) {
        if (tree instanceof VariableTree variable) {
          taken.add(variable.getName().toString());
        } else if (tree instanceof IdentifierTree name
            && !(ASTHelpers.getSymbol(tree) instanceof MethodSymbol)) {
          taken.add(name.getName().toString());
        }
      }
      takenByMember.put(member, taken);
    }
    String base = variableFor(hint);
    String name = base;
    List<Object> series = List.of(member, base);
    int number = nextNumbers.getOrDefault(series, 2);
    while (!SourceVersion.isName(name) || !taken.add(name)) {
      name = base + number++;
    }
    nextNumbers.put(series, number);
    return name;
  }

  /** Whether a parameter or local of that name is declared anywhere in the code around the path. */
  static boolean isDeclared(String name, TreePath path) {
    for (Tree tree : Subtrees.of(outermostCode(path))) {
      if (tree instanceof VariableTree variable && variable.getName().contentEquals(name)) {
        return true;
      }
    }
    return false;
  }

  /** {@code getSSLParameters} gives {@code sslParameters}. */
  private static String variableFor(String hint) {
    boolean isGetter =
        hint.length() > 3 && hint.startsWith("get") && !Character.isLowerCase(hint.charAt(3));
    String name = isGetter && Character.isLetter(hint.charAt(3)) ? hint.substring(3) : hint;
    int capitals = 0;
    while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
      capitals++;
    }
    int lowered = capitals > 1 && capitals < name.length() ? capitals - 1 : capitals;
    return name.substring(0, lowered).toLowerCase(Locale.ROOT) + name.substring(lowered);
  }

  /** The method, field or initialiser, taking a local class as part of its method. */
  private static Tree outermostCode(TreePath path) {
    Tree member = path.getLeaf();
    for (Tree tree : path) {
      if (tree instanceof MethodTree || tree instanceof VariableTree || tree instanceof BlockTree) {
        member = tree;
      }
    }
    return member;
  }
}
