package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import dev.propriety.errorprone.model.CompilationTypes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.StandardJavaFileManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source must give the steps, in the order, that its class file gives. */
class LoweringTest implements Diagnostics {
  @Test
  void sourceAndClassFileGiveTheSameSteps(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    try (InputStream in = getClass().getResourceAsStream("/Shapes.java.txt")) {
      project.source("Shapes.java", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    assertThat(project.compile().diagnostics()).isEmpty();
    TypeSource classFiles =
        new ClassFileTypes(
            name -> {
              Path file = project.classes().resolve(name + ".class");
              return Files.exists(file) ? Files.readAllBytes(file) : null;
            },
            this);

    try (StandardJavaFileManager files = Project.fileManager()) {
      JavacTask task = project.task(files, new DiagnosticCollector<>());
      task.analyze();
      TypeSource sources = new CompilationTypes(((BasicJavacTask) task).getContext(), this);
      for (String type : List.of("Shapes", "Shapes$Inner", "Shapes$Plain", "Shapes$Compact")) {
        Set<String> expected = stepsOf(sources.find(type), classFiles.find(type));
        assertThat(stepsOf(sources.find(type), sources.find(type)))
            .isNotEmpty()
            .hasSameElementsAs(expected);
      }
    }
  }

  /** The steps in {@code type} of each method that has a body in {@code declared}. */
  private static Set<String> stepsOf(TypeDecl declared, TypeDecl type) {
    Set<String> steps = new TreeSet<>();
    for (MethodDecl method : declared.methods()) {
      if (method.body() != null) {
        addSteps(
            method.toString(), type.method(method.name(), method.parameterTypes()).body(), steps);
      }
    }
    return steps;
  }

  /** Each step with its operands, its handlers and the steps that can come next. */
  private static void addSteps(String place, Body body, Set<String> steps) {
    for (Op op : body.ops()) {
      if (op instanceof Closure closure && closure.body() != null) {
        addSteps(place + " lambda", closure.body(), steps);
      }
      if (isStep(op)) {
        Set<String> next = new TreeSet<>();
        addNext(op.block(), op.block().ops().indexOf(op) + 1, new HashSet<>(), next);
        List<String> operands = op.operands().stream().map(LoweringTest::nameOf).toList();
        List<List<String>> handlers = op.block().handlers().stream().map(Handler::types).toList();
        List<String> caught =
            handlers.stream()
                .flatMap(types -> types.isEmpty() ? Stream.of("any") : types.stream())
                .toList();
        steps.add(place + ": " + nameOf(op) + operands + " in " + caught + " then " + next);
      }
    }
  }

  private static void addNext(Block block, int from, Set<Block> seen, Set<String> next) {
    for (Op op : block.ops().subList(from, block.ops().size())) {
      if (isStep(op)) {
        next.add(nameOf(op));
        return;
      }
    }
    for (Block successor : block.successors()) {
      if (seen.add(successor)) {
        addNext(successor, 0, seen, next);
      }
    }
  }

  private static boolean isStep(Op op) {
    if (op instanceof Call call) {
      return !call.method().name().equals("desiredAssertionStatus");
    }
    return !(op instanceof Branch
        || op instanceof Switch
        || op instanceof Computation
        || op instanceof Caught);
  }

  private static String nameOf(Value value) {
    if (value instanceof Call call) {
      return call.method().toString();
    } else if (value instanceof FieldAccess access) {
      return access.getClass().getSimpleName() + " " + access.field().name();
    } else if (value instanceof Constant constant) {
      return String.valueOf(constant.value());
    }
    return value.getClass().getSimpleName() + " " + value.type();
  }

  @Override
  public void noticeOnce(String topic, String text) {
    throw new AssertionError(text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    throw new AssertionError(text, cause);
  }
}
