package dev.propriety.runner;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** What a source file declares, and where. Syntax errors are passed over as well as javac can. */
public final class Outline {
  /** A class by its binary name, and a member of it or else an empty name. */
  record Place(String type, String member) {}

  private record Span(long start, long end, Place place) {}

  private String packageName = "";
  private final Set<String> topLevelTypes = new LinkedHashSet<>();
  private final List<String> imports = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final Map<Place, Integer> bareFieldLines = new HashMap<>();

  private Outline() {}

  public static Outline of(String source) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new RunnerException("this Java has no compiler: use a JDK, version 17 or later");
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            // A tab is one column in PMD but up to eight in javac.
            return source.replace('\t', ' ');
          }
        };
    JavacTask task =
        (JavacTask)
            javac.getTask(
                Writer.nullWriter(),
                null,
                ignored -> {},
                // Else each parse would open every jar on this JVM's class path.
                List.of("-proc:none", "--class-path", ""),
                null,
                List.of(file));
    Outline outline = new Outline();
    try {
      for (CompilationUnitTree unit : task.parse()) {
        outline.add(unit, Trees.instance(task).getSourcePositions());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalStateException tooDeep) {
      // javac wraps a stack overflow in this. The analyzers report on such a file themselves.
      return new Outline();
    }
    return outline;
  }

  static Outline read(Path file, Charset encoding) {
    try {
      return of(new String(Files.readAllBytes(file), encoding));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String packageName() {
    return packageName;
  }

  /** The qualified names. */
  public Set<String> topLevelTypes() {
    return Collections.unmodifiableSet(topLevelTypes);
  }

  public List<String> imports() {
    return List.copyOf(imports);
  }

  /** The path by which a class file names this source, such as {@code a/b/C.java}. */
  public Path sourcePath(Path file) {
    return Path.of(packageName.replace('.', '/')).resolve(file.getFileName().toString());
  }

  /** The finding's line; for a field that a class file gives none, the line that declares it. */
  public int lineOf(Finding finding) {
    Place place = new Place(finding.type(), finding.member());
    boolean inMember = placeOf(finding.line(), 0).equals(place);
    return finding.analyzer() != Analyzer.SPOTBUGS || inMember
        ? finding.line()
        : bareFieldLines.getOrDefault(place, finding.line());
  }

  /** The innermost member at the position; if the column fits none, the innermost on the line. */
  Place placeOf(int line, int column) {
    Place onLine = new Place("", "");
    Place exact = onLine;
    for (Span span : spans) {
      if (span.start <= point(line, Integer.MAX_VALUE) && point(line, 0) <= span.end) {
        onLine = span.place;
        if (span.start <= point(line, column) && point(line, column) <= span.end) {
          exact = span.place;
        }
      }
    }
    return exact.member.isEmpty() ? onLine : exact;
  }

  private void add(CompilationUnitTree unit, SourcePositions positions) {
    packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    unit.getImports().forEach(tree -> imports.add(tree.getQualifiedIdentifier().toString()));
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        String name = (packageName.isEmpty() ? "" : packageName + ".") + type.getSimpleName();
        topLevelTypes.add(name);
        addType(type, name, unit, positions);
      }
    }
  }

  private void addType(
      ClassTree type, String name, CompilationUnitTree unit, SourcePositions positions) {
    addSpan(type, new Place(name, ""), unit, positions);
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        addType(nested, name + "$" + nested.getSimpleName(), unit, positions);
      } else {
        Place place = new Place(name, nameOf(member));
        addSpan(member, place, unit, positions);
        if (member instanceof VariableTree field && field.getInitializer() == null) {
          long end = positions.getEndPosition(unit, field);
          if (end > 0) {
            bareFieldLines.put(place, (int) unit.getLineMap().getLineNumber(end - 1));
          }
        }
      }
    }
  }

  private void addSpan(
      Tree tree, Place place, CompilationUnitTree unit, SourcePositions positions) {
    long start = positions.getStartPosition(unit, tree);
    long end = Math.max(start, positions.getEndPosition(unit, tree) - 1);
    if (start < 0) {
      return;
    }
    Span span = new Span(point(unit, start), point(unit, end), place);
    Span last = spans.isEmpty() ? span : spans.get(spans.size() - 1);
    // In "int a, b;" both fields start at "int".
    boolean sharesStart = !spans.isEmpty() && last.start == span.start;
    spans.add(sharesStart ? new Span(last.end + 1, span.end, place) : span);
  }

  private static String nameOf(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getName().toString();
    }
    if (member instanceof VariableTree field) {
      return field.getName().toString();
    }
    return member instanceof BlockTree block && block.isStatic() ? "<clinit>" : "<init>";
  }

  private static long point(CompilationUnitTree unit, long offset) {
    return point(
        unit.getLineMap().getLineNumber(offset), unit.getLineMap().getColumnNumber(offset));
  }

  private static long point(long line, long column) {
    return (line << Integer.SIZE) + column;
  }
}
