package dev.propriety.commands;

import dev.propriety.corpus.wide.Excerpt;
import dev.propriety.corpus.wide.Jar;
import dev.propriety.corpus.wide.Jars;
import dev.propriety.corpus.wide.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = "Prints a library's source or decompiled class. It runs no rule.")
final class ShowCommand extends Subcommand {
  private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

  @Parameters(
      index = "0",
      paramLabel = "LIBRARY",
      description = "group:artifact:version, an artifact of the corpus or a jar.")
  private String library = "";

  @Parameters(
      index = "1",
      paramLabel = "PLACE",
      description = "A class or a path such as a/b/C.java; with :LINE, the lines around that one.")
  private String place = "";

  @Override
  boolean run() throws IOException {
    Jars finder = checkout().jars();
    List<String> names = finder.namesIn(List.of(library));
    if (names.size() > 1) {
      throw new IllegalArgumentException("expected one library, found " + names);
    }
    Jar jar = finder.resolve(names).get(0);
    Matcher withLine = WITH_LINE.matcher(place);
    String name = withLine.matches() ? withLine.group(1) : place;
    String file =
        name.contains("/") ? name : Sources.fileOfClass(jar, name.replaceFirst("\\.java$", ""));
    Sources sources = checkout().sources();
    sources.download(List.of(jar));
    sources.write(jar, List.of(file));
    Path source = sources.pathOf(jar, file);
    if (!Files.isRegularFile(source)) {
      throw new IllegalArgumentException(jar.name() + " has no class from " + file);
    }
    print(Excerpt.of(source, withLine.matches() ? Integer.parseInt(withLine.group(2)) : 0));
    return true;
  }
}
