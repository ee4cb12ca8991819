package dev.propriety.errorprone;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Source files in a folder, compiled by the real javac with Error Prone and the pack. */
final class Project {
  private final Path root;
  private final List<Path> sources = new ArrayList<>();
  private final List<String> options =
      new ArrayList<>(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
  private String plugins = System.getProperty("java.class.path");

  Project(Path root) {
    this.root = root;
  }

  /** What javac said. */
  record Result(boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<String> texts(Diagnostic.Kind kind) {
      return diagnostics.stream()
          .filter(each -> each.getKind() == kind)
          .map(each -> each.getMessage(Locale.ROOT))
          .toList();
    }

    List<String> notes() {
      return texts(Diagnostic.Kind.NOTE);
    }

    /** Each as {@code Rule:line}. */
    List<String> findings() {
      return diagnostics.stream()
          .filter(each -> each.getCode().endsWith("error.prone"))
          .map(
              each ->
                  each.getMessage(Locale.ROOT).replaceAll("(?s)\\[(\\w+)].*", "$1:")
                      + each.getLineNumber())
          .toList();
    }
  }

  Project source(String name, String text) throws IOException {
    sources.add(write(name, text));
    return this;
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  String read(String name) throws IOException {
    return Files.readString(root.resolve(name));
  }

  Project javacOptions(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Project pluginsFrom(Path folder) {
    plugins += File.pathSeparator + folder;
    return this;
  }

  Path classes() {
    return root.resolve("classes");
  }

  /** Compiles with only the named checks on. */
  Result check(List<String> checks, String... flags) throws IOException {
    Stream<String> enabled = checks.stream().map(check -> "-Xep:" + check + ":WARN");
    List<String> all = Stream.concat(enabled, Stream.of(flags)).toList();
    return compile("-Xplugin:ErrorProne -XepDisableAllChecks " + String.join(" ", all));
  }

  Result compile(String... more) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = fileManager()) {
      boolean succeeded = task(files, diagnostics, more).call();
      return new Result(succeeded, diagnostics.getDiagnostics());
    }
  }

  static StandardJavaFileManager fileManager() {
    return ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null);
  }

  JavacTask task(
      StandardJavaFileManager files,
      DiagnosticCollector<JavaFileObject> diagnostics,
      String... more)
      throws IOException {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
    all.addAll(List.of("-processorpath", plugins));
    if (!all.contains("-processor")) {
      all.add("-proc:none");
    }
    all.addAll(List.of(more));
    return (JavacTask)
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                new StringWriter(),
                files,
                diagnostics,
                all,
                null,
                files.getJavaFileObjectsFromPaths(sources));
  }

  /** The result of the compiled class's {@code public static run()}. */
  Object run(String className) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes().toUri().toURL()}, null)) {
      return loader.loadClass(className).getMethod("run").invoke(null);
    }
  }
}
