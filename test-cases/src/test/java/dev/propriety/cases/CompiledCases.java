package dev.propriety.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.runner.Finding;
import dev.propriety.runner.SearchPath;
import dev.propriety.standalone.Digest;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Cases as class files, compiled in this JVM and kept until one of them changes.
 *
 * @param classPath what they were compiled against, the classes of their lib folders first
 * @param sources each case by the path that its classes name, such as {@code
 *     slowgetter/Example.java}
 */
record CompiledCases(Path classes, List<Path> classPath, Map<Path, Path> sources) {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  static CompiledCases of(
      List<Path> cases, List<Path> librarySources, List<Path> libraries, Path cache)
      throws IOException {
    Path folder =
        cache.resolve(Digest.of(contents(cases) + contents(librarySources) + jarsIn(libraries)));
    List<Path> classPath = new ArrayList<>(List.of(folder.resolve("lib")));
    classPath.addAll(libraries);
    CompiledCases compiled =
        new CompiledCases(folder.resolve("classes"), classPath, bySourcePath(cases));
    Path complete = folder.resolve("complete");
    if (Files.notExists(complete)) {
      compile(librarySources, libraries, folder.resolve("lib"));
      compile(cases, classPath, compiled.classes);
      Files.writeString(complete, "");
    }
    // ./dev deletes the classes that have not been used for a day.
    Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
    return compiled;
  }

  /** The finding with the full path of its case, which a class file does not hold. */
  Optional<Finding> inItsSource(Finding found) {
    return Optional.ofNullable(sources.get(found.file()))
        .map(
            source ->
                new Finding(
                    found.analyzer(),
                    found.rule(),
                    source,
                    found.line(),
                    found.type(),
                    found.member(),
                    found.message()));
  }

  private static Map<Path, Path> bySourcePath(List<Path> cases) throws IOException {
    Map<Path, Path> sources = new HashMap<>();
    for (Path source : cases) {
      Matcher declared = PACKAGE.matcher(Files.readString(source));
      String folder = declared.find() ? declared.group(1).replace('.', '/') : "";
      sources.put(Path.of(folder).resolve(source.getFileName()), source);
    }
    return sources;
  }

  private static String contents(List<Path> sources) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path source : sources) {
      text.append(source).append('\0').append(Files.readString(source)).append('\0');
    }
    return text.toString();
  }

  /** The folder of the annotations also holds the core, and has another name after each edit. */
  private static List<Path> jarsIn(List<Path> libraries) {
    return libraries.stream().filter(Files::isRegularFile).toList();
  }

  private static void compile(List<Path> sources, List<Path> classPath, Path output)
      throws IOException {
    Files.createDirectories(output);
    if (sources.isEmpty()) {
      return;
    }
    List<String> options =
        List.of("-g", "-proc:none", "-cp", SearchPath.join(classPath), "-d", output.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      if (!javac
          .getTask(log, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        throw new IllegalArgumentException("the cases do not compile:\n" + log);
      }
    }
  }
}
