package dev.propriety.runner.lint.input;

import dev.propriety.runner.lint.build.Globs;
import dev.propriety.runner.lint.gradle.SourceSet;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which of the code in the paths the user wants to hear about, and how it is to be read.
 *
 * @param wanted whether a file passes the excludes and has changed, where that is asked
 * @param asksBuilds whether Maven and Gradle may run
 * @param compilesWholeProjects whether every module and test must compile, as after a fix
 */
public record Selection(
    Predicate<Path> wanted, boolean withTests, boolean asksBuilds, boolean compilesWholeProjects) {
  /**
   * A pattern without a slash matches a name at any depth, and a folder covers all that is in it.
   */
  public static Predicate<Path> notExcluded(List<String> globs, List<Path> bases) {
    Predicate<Path> excluded =
        Globs.anyOf(
            globs.stream()
                .map(glob -> glob.replaceFirst("/+$", ""))
                .map(
                    glob ->
                        (glob.contains("/") ? glob.replaceFirst("^\\./", "") : "**/" + glob)
                            + "/**")
                .toList());
    Predicate<Path> excludedWhole =
        Globs.anyOf(
            globs.stream()
                .filter(glob -> glob.startsWith("/"))
                .map(glob -> glob.replaceFirst("/*$", "/**"))
                .toList());
    return file ->
        file.isAbsolute()
            ? !excludedWhole.test(file)
                && bases.stream()
                    .noneMatch(
                        base -> file.startsWith(base) && excluded.test(base.relativize(file)))
            : !excluded.test(file);
  }

  /** Where no build says so, a test is known by its folder, as in {@code src/test}. */
  boolean keepsLoose(Path file) {
    boolean isTest = false;
    for (int index = 1; index < file.getNameCount(); index++) {
      isTest |=
          file.getName(index - 1).toString().equals("src")
              && SourceSet.isTestName(file.getName(index).toString());
    }
    return withTests || !isTest;
  }
}
