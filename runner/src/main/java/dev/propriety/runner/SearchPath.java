package dev.propriety.runner;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Converts between a list of paths and the text of a class path. */
public final class SearchPath {
  private SearchPath() {}

  public static String join(Collection<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  public static List<Path> split(String text) {
    return Stream.of(text.strip().split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }
}
