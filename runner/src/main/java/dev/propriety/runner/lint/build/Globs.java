package dev.propriety.runner.lint.build;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Path patterns, in which {@code *} stays inside a name and {@code **} stands for any folders. */
public final class Globs {
  private static final Pattern TOKEN = Pattern.compile("\\*\\*/|/\\*\\*$|\\*\\*|.", Pattern.DOTALL);

  private Globs() {}

  public static Predicate<Path> anyOf(List<String> globs) {
    List<Pattern> patterns = globs.stream().map(Globs::compile).toList();
    return path -> {
      String text = path.toString().replace(File.separatorChar, '/');
      return patterns.stream().anyMatch(pattern -> pattern.matcher(text).matches());
    };
  }

  private static Pattern compile(String glob) {
    String whole = glob.strip().replace('\\', '/').replaceFirst("/$", "/**");
    return Pattern.compile(
        TOKEN.matcher(whole).results().map(token -> regexFor(token.group())).collect(joining()),
        Pattern.DOTALL);
  }

  private static String regexFor(String token) {
    return switch (token) {
      case "**/" -> "(?:.*/)?";
      case "/**" -> "(?:/.*)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default -> Pattern.quote(token);
    };
  }
}
