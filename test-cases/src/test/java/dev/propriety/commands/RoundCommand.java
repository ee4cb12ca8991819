package dev.propriety.commands;

import dev.propriety.corpus.wide.Round;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "round", description = "Prints the figures of a blind round. It runs no rule.")
final class RoundCommand extends Subcommand {
  @Parameters(paramLabel = "ROUND", description = "The name that it was drawn under.")
  private String name = "";

  @Option(names = "--record", description = "Take the labels from the filled-in sheet.")
  private boolean record;

  @Option(names = "--join", description = "Add the recorded round to the wide corpus.")
  private boolean join;

  @Override
  boolean run() throws IOException {
    Round round = checkout().corpus().round(name);
    if (record) {
      round.record();
    }
    if (join) {
      round.join(checkout().corpus().wide());
    }
    print(round.table());
    return true;
  }
}
