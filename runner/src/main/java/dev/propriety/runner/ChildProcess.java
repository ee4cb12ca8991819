package dev.propriety.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A command that has run to its end, with all that it printed. */
public record ChildProcess(int exitCode, String output) {
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  /** Runs the command with no input. */
  public static ChildProcess run(ProcessBuilder command) {
    Process process;
    try {
      process = command.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new RunnerException("cannot start " + command.command().get(0), e);
    }
    RUNNING.add(process);
    try (InputStream output = process.getInputStream()) {
      process.getOutputStream().close();
      String printed = new String(output.readAllBytes(), UTF_8);
      return new ChildProcess(process.waitFor(), printed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunnerException("interrupted", e);
    } finally {
      process.destroyForcibly();
      RUNNING.remove(process);
    }
  }

  /** Ends the running commands, so that they write nothing while their folders are deleted. */
  static void endAll() {
    for (Process process : RUNNING) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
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
}
