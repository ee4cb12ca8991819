package dev.propriety.runner;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** One JVM to start. Its arguments travel in a file, since they can name thousands of sources. */
final class Jvm {
  private final Host host;
  private final ScratchFolder scratch;
  private final List<String> arguments = new ArrayList<>();

  Jvm(Host host, Job job, ScratchFolder scratch) {
    this.host = host;
    this.scratch = scratch;
    add("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8");
    add("-Duser.language=en", "-Djava.awt.headless=true", "-XX:+ExitOnOutOfMemoryError");
    add("-Djava.io.tmpdir=" + scratch.newFolder("tmp"));
    if (job.catalogue() != null) {
      add("-D" + Catalogue.PROPERTY + "=" + job.catalogue());
    }
    if (job.baseline() != null) {
      add("-D" + Baseline.PROPERTY + "=" + job.baseline());
    }
    add(host.jvmOptions());
  }

  Jvm add(String... more) {
    return add(List.of(more));
  }

  /** Adds each element's text. */
  Jvm add(Collection<?> more) {
    more.forEach(argument -> arguments.add(argument.toString()));
    return this;
  }

  /** Runs to the end. If the process fails or leaves no result, the report has an error. */
  Report run(String title, Path result, ResultReader reader) throws IOException {
    Path file = scratch.resolve("arguments");
    Files.write(file, arguments.stream().map(Jvm::quoted).toList());
    List<String> command = new ArrayList<>();
    command.add(host.javaHome().resolve("bin/java").toString());
    command.add("@" + file);
    ChildProcess process = ChildProcess.run(new ProcessBuilder(command));
    Report report = new Report(process.output());
    if (process.exitCode() == 0 && Files.exists(result)) {
      reader.read(result, report);
    } else {
      report.addError(
          Problem.of(
              "%s stopped with exit code %d: %s"
                  .formatted(title, process.exitCode(), process.cause())));
    }
    return report;
  }

  private static String quoted(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** Moves what an analyzer wrote into the report. */
  interface ResultReader {
    void read(Path result, Report report) throws IOException;
  }
}
