package dev.propriety.runner.lint.input;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks git which files have changed. */
public final class Changes {
  private Changes() {}

  /** Those that differ from where the work branched off the ref, uncommitted and new ones too. */
  public static Predicate<Path> since(String ref, List<Path> paths) throws IOException {
    Set<Path> repositories = new TreeSet<>();
    for (Path path : paths) {
      repositories.add(
          repositoryOf(path)
              .orElseThrow(
                  () ->
                      new RunnerException(
                          "--changed-since: " + Messages.show(path) + " is in no git repository")));
    }
    Set<Path> changed = new HashSet<>();
    for (Path top : repositories) {
      ChildProcess known =
          git(top, "rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}");
      if (known.exitCode() != 0) {
        throw new RunnerException(
            "--changed-since: "
                + (known.output().isBlank()
                    ? "git knows no commit '" + ref + "' in " + Messages.show(top)
                    : firstLine(known)));
      }
      String commit = lastLine(known);
      ChildProcess fork = git(top, "merge-base", commit, "HEAD");
      String base = fork.exitCode() == 0 ? lastLine(fork) : commit;
      changed.addAll(
          files(top, "diff", "--name-only", "-z", "--no-renames", "--no-ext-diff", base, "--"));
      changed.addAll(files(top, "ls-files", "-z", "--others", "--exclude-standard"));
    }
    // A class file names its source only from the package on.
    return file ->
        file.isAbsolute()
            ? changed.contains(file)
            : changed.stream().anyMatch(one -> one.endsWith(file));
  }

  /** The top folder of the git repository in which the path lies. */
  public static Optional<Path> repositoryOf(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst();
  }

  private static List<Path> files(Path top, String... arguments) {
    ChildProcess git = git(top, arguments);
    if (git.exitCode() != 0) {
      throw new RunnerException("--changed-since: " + firstLine(git));
    }
    return Stream.of(git.output().replaceFirst("^(warning: .*\n)+", "").split("\0", -1))
        .filter(name -> !name.isEmpty())
        .map(top::resolve)
        .toList();
  }

  private static ChildProcess git(Path top, String... arguments) {
    // A repository's settings can name a monitor, which is a program to run.
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false", "--no-optional-locks"));
    command.addAll(List.of(arguments));
    return ChildProcess.run(new ProcessBuilder(command).directory(top.toFile()));
  }

  private static String firstLine(ChildProcess git) {
    return git.output().lines().findFirst().orElse("git failed");
  }

  private static String lastLine(ChildProcess git) {
    return git.output().lines().reduce("", (first, last) -> last);
  }
}
