package dev.propriety.lifetime;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Runner;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** One class, and two versions of its dependency, of which only one leads to a finding. */
public final class Project {
  static final String DEPENDENCY = "Basket.class";

  /** A word of the message, which each form of report leaves as it is. */
  static final String FINDING = "dropped";

  private final Path root;
  private final Installation installation = Installation.locate();

  /** Writes and compiles it in the folder. */
  public Project(Path root) throws IOException {
    this.root = root;
    compileBasket("new java.util.ArrayList<>(items)", dependency(root, 1));
    compileBasket("items", dependency(root, 2));
    Files.writeString(
        source(root),
        "class Shop { void sell(Basket basket) { basket.getItems().add(\"tea\"); } }");
    compile(source(root), classes(root), "-cp", dependency(root, 1).toString());
  }

  /**
   * What a {@link Daemon} printed.
   *
   * @param found for each analysis, whether it had the finding
   * @param heaps after the tenth analysis and after the last
   */
  public record Outcome(List<Boolean> found, List<Heap> heaps) {}

  /** What a collection left: the pack's objects, and the bytes of all objects. */
  public record Heap(long packObjects, long bytes) {}

  /** Analyses it in one new JVM. The odd analyses get the dependency that leads to the finding. */
  public Outcome analyse(Analyzer analyzer, int analyses, int threads) throws IOException {
    List<Path> code = new ArrayList<>(installation.libraries(analyzer));
    code.addAll(List.of(codeOf(Daemon.class), codeOf(Runner.class)));
    Path plugin = installation.plugin(analyzer);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("@../.mvn/jvm.config", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    if (analyzer == Analyzer.SPOTBUGS) {
      command.add("-Dfindbugs.plugin.propriety=" + plugin.toUri());
    } else {
      code.add(plugin);
    }
    command.addAll(List.of("-cp", SearchPath.join(code), Daemon.class.getName(), analyzer.name()));
    command.addAll(List.of(root.toString(), Integer.toString(analyses), Integer.toString(threads)));
    ChildProcess daemon = ChildProcess.run(new ProcessBuilder(command));
    if (daemon.exitCode() != 0) {
      throw new IllegalStateException(analyzer.title() + " failed:\n" + daemon.output());
    }
    return new Outcome(
        linesAfter(Daemon.RESULT, daemon).map(Boolean::parseBoolean).toList(),
        linesAfter(Daemon.HEAP, daemon)
            .map(line -> line.split(" ", -1))
            .map(words -> new Heap(Long.parseLong(words[0]), Long.parseLong(words[1])))
            .toList());
  }

  static Path source(Path root) {
    return root.resolve("Shop.java");
  }

  static Path classes(Path root) {
    return root.resolve("classes");
  }

  static Path dependency(Path root, int analysis) {
    return root.resolve(analysis % 2 == 1 ? "copying" : "live");
  }

  private static Stream<String> linesAfter(String mark, ChildProcess daemon) {
    return daemon
        .output()
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()));
  }

  private void compileBasket(String result, Path output) throws IOException {
    String text =
        """
        public class Basket {
          private final java.util.List<String> items = new java.util.ArrayList<>();
          public java.util.List<String> getItems() { return %s; }
        }
        """
            .formatted(result);
    compile(Files.writeString(root.resolve("Basket.java"), text), output);
  }

  private static void compile(Path source, Path output, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-g", "-proc:none", "-d", output.toString(), source.toString()));
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException(source + " does not compile");
    }
  }

  private static Path codeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
