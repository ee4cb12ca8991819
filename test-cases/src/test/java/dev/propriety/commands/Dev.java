package dev.propriety.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.runner.RunnerException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of {@code ./dev}. It exits with 1 if a check fails, and with 2 on bad input. */
@Command(
    name = "./dev",
    description = "Tries the rules with no Maven build. See docs/development.md.",
    subcommands = {
      CasesCommand.class,
      SweepCommand.class,
      SampleCommand.class,
      RoundCommand.class,
      ShowCommand.class
    })
public final class Dev {
  private final Checkout checkout;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Dev(Checkout checkout) {
    this.checkout = checkout;
  }

  public static void main(String[] args) {
    Checkout checkout = new Checkout(Path.of(System.getProperty("dev.root", ".")));
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    System.exit(execute(checkout, out, new PrintWriter(System.err, true, UTF_8), args));
  }

  static int execute(Checkout checkout, PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new Dev(checkout))
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof IllegalArgumentException
                  || failure instanceof RunnerException) {
                err.println("dev: " + failure.getMessage());
              } else if (failure instanceof IOException
                  || failure instanceof UncheckedIOException) {
                err.println("dev: " + failure);
              } else {
                throw failure;
              }
              return CommandLine.ExitCode.USAGE;
            })
        .execute(args);
  }

  Checkout checkout() {
    return checkout;
  }
}
