package dev.propriety.commands;

import dev.propriety.core.rules.Rules;
import dev.propriety.corpus.Row;
import dev.propriety.corpus.wide.Excerpt;
import dev.propriety.corpus.wide.FindingsTable;
import dev.propriety.corpus.wide.Jar;
import dev.propriety.corpus.wide.Jars;
import dev.propriety.corpus.wide.Release;
import dev.propriety.corpus.wide.Round;
import dev.propriety.corpus.wide.Sources;
import dev.propriety.corpus.wide.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sample", description = "Draws a blind round from fresh libraries, for labelling.")
final class SampleCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "ROUND", description = "A name for the round.")
  private String name = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "LIBRARY",
      description = "group:artifact:version or a list file.")
  private List<String> libraries = new ArrayList<>();

  @Option(names = "--bugs", description = "Draw only findings of the bug rules.")
  private boolean bugsOnly;

  @Override
  boolean run() throws IOException {
    Round round = checkout().corpus().round(name);
    round.requireNew();
    Jars finder = checkout().jars();
    List<String> names = finder.namesIn(libraries);
    checkout().corpus().requireFresh(names.stream().map(Release::parse).toList());
    List<Jar> jars = finder.resolve(names);
    Sweep sweep = new Sweep(jars, Rules.all());
    sweep.notices().forEach(this::print);
    sweep.errors().forEach(this::print);
    // Even after an internal error: the libraries are not fresh for a second try.
    Map<String, List<Row>> sample = round.draw(sweep.findings(), bugsOnly);
    List<Row> drawn = sample.values().stream().flatMap(List::stream).toList();
    print("Label in " + round.sheet());
    print("The code is in " + writeCode(jars, sample));
    print(
        "%d libraries, %d classes, %d findings drawn, %d of bug rules, %d internal errors, %s"
            .formatted(
                jars.size(),
                sweep.classes(),
                drawn.size(),
                drawn.stream().filter(Row::isBug).count(),
                sweep.errors().size(),
                elapsed()));
    return sweep.errors().isEmpty();
  }

  /** One text with each finding, the path of its source file and the lines around it. */
  private Path writeCode(List<Jar> jars, Map<String, List<Row>> sample) throws IOException {
    List<Jar> sampled = jars.stream().filter(jar -> !sample.get(jar.name()).isEmpty()).toList();
    Sources sources = checkout().sources();
    sources.download(sampled);
    StringBuilder text = new StringBuilder();
    for (Jar jar : sampled) {
      List<Row> rows = sample.get(jar.name());
      sources.write(jar, rows.stream().map(Row::file).toList());
      for (Row row : rows) {
        Path source = sources.pathOf(jar, row.file());
        text.append("== ").append(FindingsTable.describe(jar.name(), row)).append('\n');
        if (Files.notExists(source)) {
          text.append("It has no source, and could not be decompiled.");
        } else {
          text.append(row.line() == 0 ? source.toString() : Excerpt.of(source, row.line()));
        }
        text.append("\n\n");
      }
    }
    Path folder = Files.createDirectories(checkout().cache().resolve("rounds"));
    return Files.writeString(folder.resolve(name + ".txt"), text);
  }
}
