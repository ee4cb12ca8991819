package dev.propriety.runner.lint.build;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a build tells javac.
 *
 * @param release its {@code --release}, or zero
 * @param source its {@code -source}, or zero
 */
public record CompilerSettings(int release, int source, List<String> arguments) {
  /** The oldest level that every supported JDK compiles. */
  public static final int OLDEST_LEVEL = 8;

  /** Of the compiler's arguments, those that decide whether the code compiles. */
  private static final Pattern KEPT =
      Pattern.compile("(-A|-parameters|--enable-preview|--add-(exports|modules)=).*");

  public CompilerSettings {
    arguments = List.copyOf(arguments);
  }

  /** The number in "1.8" or "17"; zero for any other text. */
  public static int level(@Nullable String text) {
    String number = text == null ? "" : text.replaceFirst("^1\\.|\\.0$", "");
    return number.matches("\\d{1,3}") ? Integer.parseInt(number) : 0;
  }

  public int supportedRelease() {
    return release == 0 ? 0 : Math.max(release, OLDEST_LEVEL);
  }

  /** The level that the build asks for, if javac no longer has it; else zero. */
  public int outdatedLevel() {
    int level = release == 0 ? source : release;
    return level < OLDEST_LEVEL ? level : 0;
  }

  public boolean runsProcessors() {
    return !arguments.contains("-proc:none");
  }

  public List<String> javacOptions() {
    List<String> options = new ArrayList<>();
    if (release == 0 && source != 0 && source <= Runtime.version().feature()) {
      options.addAll(List.of("-source", Integer.toString(Math.max(source, OLDEST_LEVEL))));
    }
    String.join("\n", arguments)
        .replaceAll("(?m)^(--add-\\w+)\n", "$1=")
        .lines()
        .filter(KEPT.asMatchPredicate())
        .distinct()
        .forEach(options::add);
    return options;
  }
}
