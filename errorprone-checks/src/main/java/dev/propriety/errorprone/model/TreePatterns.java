package dev.propriety.errorprone.model;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.propriety.core.source.Choice;
import dev.propriety.core.source.Pattern;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Describes switches and patterns to the core. Their trees changed with each JDK from 17 to 22, so
 * this is the one place that reads them by the names of their kinds and by reflection.
 */
final class TreePatterns {
  private final SourceFile file;
  private final Signatures signatures;

  TreePatterns(SourceFile file, Signatures signatures) {
    this.file = file;
    this.signatures = signatures;
  }

  Choice<Tree> choice(Tree tree, Tree selector, List<? extends CaseTree> cases) {
    Type selectorType = ((JCTree) selector).type;
    List<Choice.Case<Tree>> described = new ArrayList<>();
    boolean exhaustive = tree instanceof SwitchExpressionTree;
    for (CaseTree each : cases) {
      Labels labels = new Labels(each, selectorType);
      exhaustive |= labels.hasNull || labels.patterns > 0;
      Tree body = each.getBody();
      boolean isValue = body instanceof ExpressionTree;
      List<? extends Tree> statements =
          body == null ? each.getStatements() : isValue ? List.of() : List.of(body);
      described.add(
          new Choice.Case<>(
              labels.count,
              labels.isDefault,
              labels.patterns == 1 ? labels.pattern : null,
              labels.guard,
              body != null,
              statements,
              isValue ? body : null));
    }
    return new Choice<>(
        file.at(tree), selector, signatures.typeName(selectorType), described, exhaustive);
  }

  Pattern pattern(Tree tree) {
    if (tree instanceof BindingPatternTree binding) {
      return new Pattern(((JCVariableDecl) binding.getVariable()).sym, List.of());
    }
    return switch (tree.getKind().name()) {
      case "ANY_PATTERN" -> new Pattern(null, List.of());
      case "PARENTHESIZED_PATTERN" -> pattern(child(tree, "getPattern"));
      case "DECONSTRUCTION_PATTERN" -> recordPattern(tree);
      default -> throw TreeExpressions.unknownSyntax(tree);
    };
  }

  private Pattern recordPattern(Tree tree) {
    TypeElement type = (TypeElement) ((JCTree) tree).type.tsym;
    Iterator<? extends RecordComponentElement> declared = type.getRecordComponents().iterator();
    List<Pattern.Component> components = new ArrayList<>();
    for (Object each : children(tree, "getNestedPatterns")) {
      Tree nested = (Tree) each;
      MethodSymbol accessor = (MethodSymbol) declared.next().getAccessor();
      Type actual = signatures.types.memberType(((JCTree) tree).type, accessor).getReturnType();
      components.add(
          new Pattern.Component(
              signatures.method(accessor), !matchesEvery(nested, actual), pattern(nested)));
    }
    return new Pattern(null, components);
  }

  private boolean matchesEvery(Tree pattern, Type type) {
    Types types = signatures.types;
    return pattern instanceof BindingPatternTree
        ? types.isSubtype(types.erasure(type), types.erasure(((JCTree) pattern).type))
        : pattern.getKind().name().equals("ANY_PATTERN");
  }

  private static Tree child(Tree tree, String getter) {
    return (Tree) Objects.requireNonNull(read(tree, getter));
  }

  private static List<?> children(Tree tree, String getter) {
    return (List<?>) Objects.requireNonNull(read(tree, getter));
  }

  private static @Nullable Object read(Tree tree, String getter) {
    try {
      return tree.getKind().asInterface().getMethod(getter).invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw TreeExpressions.unknownSyntax(tree);
    }
  }

  /** What stands between {@code case} and the colon or arrow. */
  private final class Labels {
    int count;
    int patterns;
    boolean isDefault;
    boolean hasNull;
    @Nullable Pattern pattern;
    @Nullable Tree guard;

    Labels(CaseTree tree, Type selectorType) {
      guard = Runtime.version().feature() >= 21 ? (Tree) read(tree, "getGuard") : null;
      for (Object label : children(tree, "getLabels")) {
        add((Tree) label, selectorType);
      }
    }

    private void add(Tree label, Type selectorType) {
      switch (label.getKind().name()) {
        case "DEFAULT_CASE_LABEL" -> isDefault = true;
        case "CONSTANT_CASE_LABEL" -> add(child(label, "getConstantExpression"), selectorType);
        case "PATTERN_CASE_LABEL", "PARENTHESIZED_PATTERN" ->
            add(child(label, "getPattern"), selectorType);
        case "GUARDED_PATTERN" -> {
          guard = child(label, "getExpression");
          add(child(label, "getPattern"), selectorType);
        }
        default -> {
          count++;
          hasNull |= label.getKind() == Tree.Kind.NULL_LITERAL;
          if (label instanceof PatternTree) {
            patterns++;
            pattern = pattern(label);
            isDefault |= guard == null && matchesEvery(label, selectorType);
          }
        }
      }
    }
  }
}
