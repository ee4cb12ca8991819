package dev.propriety.generator;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The command that each plugin's module runs before it compiles. */
public final class Generator {
  private Generator() {}

  /** Takes the analyzer's name, a folder for sources and a folder for resources. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException(
          "usage: Generator errorprone|pmd|spotbugs SOURCE_FOLDER RESOURCE_FOLDER");
    }
    PluginFiles files = filesFor(arguments[0], Rules.all());
    new GeneratedFolder(Path.of(arguments[1])).replaceWith(files.sources());
    new GeneratedFolder(Path.of(arguments[2])).replaceWith(files.resources());
  }

  private static PluginFiles filesFor(String analyzer, List<Rule> rules) {
    return switch (analyzer) {
      case "errorprone" -> new ErrorProneFiles(rules);
      case "pmd" -> new PmdFiles(rules);
      case "spotbugs" -> new SpotBugsFiles(rules);
      default -> throw new IllegalArgumentException("no analyzer is named '" + analyzer + "'");
    };
  }
}
