package dev.propriety.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** A command that has run to its end, with all that it printed. */
public record ChildProcess(int exitCode, String output) {
  /** Runs the command with no input. */
  public static ChildProcess run(ProcessBuilder command) {
    command.redirectErrorStream(true);
    try (Shutdown.Held<Process> held = Shutdown.hold(command::start, ChildProcess::end)) {
      Process process = held.resource();
      process.getOutputStream().close();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new ChildProcess(process.waitFor(), printed);
    } catch (IOException e) {
      throw new RunnerException("cannot run " + command.command().get(0), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunnerException("interrupted", e);
    } finally {
      // What an ended process left behind is no result.
      Shutdown.refuseIfBegun();
    }
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    awaitExit(process.destroyForcibly());
  }

  /** The line that best tells why the command failed. */
  String cause() {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    return lines.stream()
        .filter(line -> line.contains("Exception") || line.contains("Error"))
        .findFirst()
        .orElse(lines.isEmpty() ? "it printed nothing" : lines.get(lines.size() - 1))
        .strip();
  }

  /** Not onExit(): it needs a thread of the common pool, and all of those may be waiting for us. */
  private static void awaitExit(Process process) {
    boolean interrupted = false;
    while (process.isAlive()) {
      try {
        process.waitFor();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
