package dev.propriety.commands;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What every command has: the checkout, an output and a clock. */
abstract class Subcommand implements Callable<Integer> {
  private final long start = System.nanoTime();

  @ParentCommand private Dev dev;
  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** False if a check failed. Bad input is an {@link IllegalArgumentException}. */
  abstract boolean run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run() ? 0 : 1;
  }

  final Checkout checkout() {
    return dev.checkout();
  }

  final void print(Object line) {
    spec.commandLine().getOut().println(line);
  }

  final String elapsed() {
    return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9);
  }
}
