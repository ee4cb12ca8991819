package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A named class as javac's parser sees it: names are matched by their text. */
final class ParsedClass {
  private final ClassTree tree;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Map<String, VariableTree> fields = new LinkedHashMap<>();
  private final List<MethodTree> methods = new ArrayList<>();
  private final List<MethodTree> staticMethods = new ArrayList<>();

  ParsedClass(ClassTree tree, CompilationUnitTree unit, SourcePositions positions) {
    this.tree = tree;
    this.unit = unit;
    this.positions = positions;
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree field && !is(field, Modifier.STATIC)) {
        fields.put(field.getName().toString(), field);
      } else if (member instanceof MethodTree method && method.getBody() != null) {
        boolean isStatic = method.getModifiers().getFlags().contains(Modifier.STATIC);
        (isStatic ? staticMethods : methods).add(method);
      }
    }
  }

  static boolean is(VariableTree field, Modifier modifier) {
    return field.getModifiers().getFlags().contains(modifier);
  }

  static boolean isConstructor(MethodTree method) {
    return method.getName().contentEquals("<init>");
  }

  /** Whether the method is called {@code getX}, {@code isX}, {@code setX} or {@code x}. */
  static boolean isNamedFor(MethodTree method, VariableTree field) {
    String property = field.getName().toString().replace("_", "");
    return Stream.of("get", "is", "set", "")
        .anyMatch(prefix -> method.getName().toString().equalsIgnoreCase(prefix + property));
  }

  String name() {
    return tree.getSimpleName().toString();
  }

  /** The instance fields. */
  List<VariableTree> fields() {
    return List.copyOf(fields.values());
  }

  /** The constructors, and the instance methods that have a body. */
  List<MethodTree> methods() {
    return List.copyOf(methods);
  }

  List<MethodTree> methods(String name, int parameters) {
    return methods.stream()
        .filter(each -> each.getName().contentEquals(name))
        .filter(each -> each.getParameters().size() == parameters)
        .toList();
  }

  List<MethodTree> staticMethods() {
    return List.copyOf(staticMethods);
  }

  Optional<VariableTree> field(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  /** The parameter or local of this name in the method. */
  static Optional<VariableTree> local(String name, MethodTree method) {
    return Nodes.within(method, VariableTree.class).stream()
        .filter(each -> each.getName().contentEquals(name))
        .findFirst();
  }

  /** The field that {@code this.x}, or an {@code x} that no local hides, stands for. */
  Optional<VariableTree> ownField(ExpressionTree use, MethodTree method) {
    return field(Nodes.name(use))
        .filter(
            field ->
                use instanceof IdentifierTree
                    ? local(Nodes.name(use), method).isEmpty()
                    : use instanceof MemberSelectTree && Nodes.receiver(use).equals("this"));
  }

  boolean denotes(ExpressionTree use, VariableTree field, MethodTree method) {
    return field.getName().contentEquals(Nodes.name(use)) && ownField(use, method).isPresent();
  }

  /** The reads and writes of a field of this object below a node of the method. */
  List<ExpressionTree> uses(VariableTree field, Tree root, MethodTree method) {
    List<ExpressionTree> all = new ArrayList<>(Nodes.within(root, ExpressionTree.class));
    Nodes.within(root, MethodInvocationTree.class)
        .forEach(call -> all.remove(call.getMethodSelect()));
    return all.stream().filter(use -> denotes(use, field, method)).toList();
  }

  List<AssignmentTree> writes(VariableTree field, Tree root, MethodTree method) {
    return Nodes.within(root, AssignmentTree.class).stream()
        .filter(write -> denotes(write.getVariable(), field, method))
        .toList();
  }

  Seed seed(Fault fault, MethodTree method, CharSequence subject, Tree site, String replacement) {
    int start = (int) positions.getStartPosition(unit, site);
    return new Seed(
        fault,
        Path.of(unit.getSourceFile().toUri()),
        (int) unit.getLineMap().getLineNumber(start),
        method.getName().toString(),
        subject.toString(),
        start,
        (int) positions.getEndPosition(unit, site),
        replacement);
  }
}
