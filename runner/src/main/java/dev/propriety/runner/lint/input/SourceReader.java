package dev.propriety.runner.lint.input;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads Java files, and says which of them it had to guess at or could not read. */
final class SourceReader {
  private final @Nullable Charset chosen;
  private final Messages messages;

  /** The chosen encoding, if any, wins over a project's. */
  SourceReader(@Nullable Charset chosen, Messages messages) {
    this.chosen = chosen;
    this.messages = messages;
  }

  /** Reads files to check. Each that cannot be read is an error. */
  List<SourceFile> checked(Collection<Path> paths, @Nullable Charset declared) {
    List<SourceFile> files = read(paths, declared, messages::error);
    Map<Charset, List<String>> guesses = new TreeMap<>();
    for (SourceFile file : files) {
      if (file.content().guessed()) {
        guesses
            .computeIfAbsent(file.content().charset(), key -> new ArrayList<>())
            .add(Messages.show(file.path()));
      }
    }
    guesses.forEach(
        (charset, names) ->
            messages.notice(
                "%s: not UTF-8, so read as %s (Latin-1); if that is wrong, give --encoding"
                    .formatted(Messages.some(names), charset)));
    return files;
  }

  /** Reads files that the checked ones may refer to. */
  List<SourceFile> context(Collection<Path> paths, @Nullable Charset declared) {
    return read(paths, declared, messages::notice);
  }

  private List<SourceFile> read(
      Collection<Path> paths, @Nullable Charset declared, Consumer<String> complaint) {
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      // It declares no class, and with it javac would want each dependency as a module.
      if (path.endsWith("module-info.java")) {
        continue;
      }
      try {
        byte[] bytes = Files.readAllBytes(path);
        files.add(
            new SourceFile(path, SourceText.decode(bytes, chosen == null ? declared : chosen)));
      } catch (IOException e) {
        complaint.accept(Messages.reason(e));
      } catch (RunnerException e) {
        complaint.accept(Messages.show(path) + ": " + e.getMessage());
      }
    }
    return files;
  }
}
