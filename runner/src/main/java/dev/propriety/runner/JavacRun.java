package dev.propriety.runner;

import dev.propriety.runner.worker.JavacWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Compiles a job's sources, with or without Error Prone. */
final class JavacRun {
  private static final List<String> EXPORTED =
      List.of("api", "file", "main", "model", "parser", "processing", "tree", "util");
  private static final List<String> OPENED = List.of("code", "comp");
  private static final String NO_LIMIT = Integer.toString(Integer.MAX_VALUE);

  private final Host host;
  private final Job job;
  private final ScratchFolder scratch;

  JavacRun(Host host, Job job, ScratchFolder scratch) {
    this.host = host;
    this.job = job;
    this.scratch = scratch;
  }

  Report plain() throws IOException {
    return compile("javac", List.of(), List.of());
  }

  Report withErrorProne(Path pack) throws IOException {
    List<Path> plugins = new ArrayList<>(host.libraries());
    plugins.addAll(host.plugins());
    if (!job.rules().isEmpty()) {
      plugins.add(pack);
    }
    List<String> flags = new ArrayList<>(List.of("-Xplugin:ErrorProne"));
    flags.add(job.usualRules() ? "-XepAllErrorsAsWarnings" : "-XepDisableAllChecks");
    job.rules().forEach(rule -> flags.add("-Xep:" + rule + ":WARN"));
    if (job.fix()) {
      flags.add("-XepPatchChecks:" + String.join(",", job.rules()));
      flags.add("-XepPatchLocation:IN_PLACE");
    }
    flags.addAll(host.options());
    return compile(
        Analyzer.ERRORPRONE.title(),
        plugins,
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-XDaddTypeAnnotationsToSymbol=true",
            String.join(" ", flags)));
  }

  private Report compile(String title, List<Path> plugins, List<String> pluginOptions)
      throws IOException {
    Path result = scratch.resolve("result");
    Path output = Objects.requireNonNullElse(job.output(), scratch.resolve("classes"));
    Files.createDirectories(output);
    Jvm jvm = new Jvm(host, job, scratch);
    EXPORTED.forEach(name -> jvm.add("--add-exports=" + javacPackage(name)));
    OPENED.forEach(name -> jvm.add("--add-opens=" + javacPackage(name)));
    jvm.add("-cp", Installation.runnerCode().toString(), JavacWorker.class.getName())
        .add(result.toString(), job.encoding().name())
        .add("-d", output.toString(), "-s", scratch.newFolder("generated").toString())
        .add("-Xmaxwarns", NO_LIMIT, "-Xmaxerrs", NO_LIMIT, "-Xlint:-options")
        .add("-cp", classPath(), "-processorpath", processorPath(plugins))
        .add(pluginOptions);
    if (job.javacOptions().stream().noneMatch(option -> option.startsWith("-g:"))) {
      jvm.add("-g");
    }
    if (job.processorPath().isEmpty()) {
      jvm.add("-proc:none");
    }
    if (job.release() != 0) {
      jvm.add("--release", Integer.toString(job.release()));
    }
    jvm.add(job.javacOptions()).add("--").add(job.sources());
    return jvm.run(title, result, new WorkerResult(Analyzer.ERRORPRONE, job));
  }

  /** Never empty, which javac would read as the working directory. */
  private String classPath() {
    return job.classPath().isEmpty()
        ? scratch.newFolder("empty").toString()
        : SearchPath.join(job.classPath());
  }

  private String processorPath(List<Path> plugins) {
    List<Path> path = Stream.concat(plugins.stream(), job.processorPath().stream()).toList();
    return path.isEmpty() ? scratch.newFolder("empty").toString() : SearchPath.join(path);
  }

  private static String javacPackage(String name) {
    return "jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED";
  }
}
