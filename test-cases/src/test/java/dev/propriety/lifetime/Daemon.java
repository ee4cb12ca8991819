package dev.propriety.lifetime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.SearchPath;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.tools.ToolProvider;

/**
 * A JVM that analyses many times, with the analyzer and the pack loaded once. Arguments: the
 * analyzer, a {@link Project}'s folder, the number of analyses and of threads.
 *
 * <p>For each analysis it prints whether there was a finding, and for some what stays in the heap.
 */
public final class Daemon {
  static final String RESULT = "result ";
  static final String HEAP = "heap ";

  /** A row of the JVM's class histogram: instances, bytes and the class. */
  private static final Pattern ROW = Pattern.compile("\\d+:\\s+(\\d+)\\s+(\\d+)\\s+(\\S+)");

  private static final Pattern PACK =
      Pattern.compile("dev\\.propriety\\.(core|errorprone|pmd|spotbugs|shaded)\\.");

  /** By then the analyzers have filled their own static tables. */
  private static final int WARM_UP = 10;

  private final Analyzer analyzer;
  private final Path root;

  private Daemon(Analyzer analyzer, Path root) {
    this.analyzer = analyzer;
    this.root = root;
  }

  public static void main(String[] args) throws Exception {
    Daemon daemon = new Daemon(Analyzer.valueOf(args[0]), Path.of(args[1]));
    int analyses = Integer.parseInt(args[2]);
    int threads = Integer.parseInt(args[3]);
    if (threads == 1) {
      daemon.runInTurn(analyses);
    } else {
      daemon.runInParallel(analyses, threads);
    }
  }

  /** Replaces the dependency's class file, at the same path, before each analysis. */
  private void runInTurn(int analyses) throws Exception {
    Path changing = Files.createTempDirectory(root, "changing");
    for (int run = 1; run <= analyses; run++) {
      Files.copy(
          Project.dependency(root, run).resolve(Project.DEPENDENCY),
          changing.resolve(Project.DEPENDENCY),
          StandardCopyOption.REPLACE_EXISTING);
      System.out.println(RESULT + findsSomething(changing));
      if (run == WARM_UP || run == analyses) {
        printHeap();
      }
    }
  }

  private void runInParallel(int analyses, int threads) throws Exception {
    List<Callable<Boolean>> runs = new ArrayList<>();
    for (int run = 1; run <= analyses; run++) {
      Path dependency = Project.dependency(root, run);
      runs.add(() -> findsSomething(dependency));
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> result : pool.invokeAll(runs)) {
        System.out.println(RESULT + result.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  private boolean findsSomething(Path dependency) throws Exception {
    Path output = Files.createTempDirectory(root, "output");
    Path report = output.resolve("report");
    String source = Project.source(root).toString();
    Path classes = Project.classes(root);
    switch (analyzer) {
      case ERRORPRONE -> {
        try (OutputStream log = Files.newOutputStream(report)) {
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  log,
                  log,
                  "-d",
                  output.toString(),
                  "-cp",
                  dependency.toString(),
                  "-processorpath",
                  output.toString(),
                  "-proc:none",
                  "-XDcompilePolicy=simple",
                  "--should-stop=ifError=FLOW",
                  "-XDaddTypeAnnotationsToSymbol=true",
                  "-Xplugin:ErrorProne -XepDisableAllChecks -Xep:LostMutation:WARN",
                  source);
        }
      }
      case PMD ->
          callMain(
              "dev.propriety.runner.worker.PmdWorker",
              report.toString(),
              "ruleset=category/java/propriety.xml",
              "classpath=" + SearchPath.join(List.of(classes, dependency)),
              "--",
              source);
      case SPOTBUGS ->
          callMain(
              "edu.umd.cs.findbugs.FindBugs2",
              "-xml:withMessages=" + report,
              "-visitors",
              "LostMutation",
              "-auxclasspath",
              dependency.toString(),
              classes.toString());
    }
    return new String(Files.readAllBytes(report), UTF_8).contains(Project.FINDING);
  }

  /** By name, because the tests are not compiled against the analyzers. */
  private static void callMain(String type, String... arguments)
      throws ReflectiveOperationException {
    Class.forName(type).getMethod("main", String[].class).invoke(null, (Object) arguments);
  }

  /** Prints the pack's live objects and all live bytes. A histogram starts with a collection. */
  private static void printHeap() throws JMException, InterruptedException {
    // PMD does not wait for its threads to end, and until then they hold their copies of the rules.
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("PmdThread")) {
        thread.join();
      }
    }
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {null},
                new String[] {String[].class.getName()});
    long packObjects = 0;
    long bytes = 0;
    Matcher row = ROW.matcher(histogram.toString());
    while (row.find()) {
      packObjects += PACK.matcher(row.group(3)).find() ? Long.parseLong(row.group(1)) : 0;
      bytes += Long.parseLong(row.group(2));
    }
    System.out.println(HEAP + packObjects + " " + bytes);
  }
}
