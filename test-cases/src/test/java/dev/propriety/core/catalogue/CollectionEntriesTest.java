package dev.propriety.core.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.cases.SecondJdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the built-in entries about the JDK's and Guava's collections by running them. */
class CollectionEntriesTest {
  private static final String NEWER = "# since 21";
  private static final Pattern GUAVA =
      Pattern.compile(" com\\.google\\.common\\.(collect\\.|primitives\\.|base\\.Splitter#)");

  @TempDir Path folder;

  private static Stream<String> lines() {
    return Stream.concat(
            BuiltInEntries.text("jdk-collections.txt").lines(),
            BuiltInEntries.text("guava-and-commons.txt").lines().filter(GUAVA.asPredicate()))
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  @Test
  void everyEntryIsBorneOut() {
    EntryRunner runner = new EntryRunner(null);
    List<String> lines = lines().filter(line -> !line.endsWith(NEWER)).toList();

    assertThat(lines).anyMatch(GUAVA.asPredicate());
    assertThat(lines.stream().flatMap(line -> runner.faultsIn(line).stream())).isEmpty();
  }

  @Test
  void newerEntriesAreBorneOutOnTheSecondJdk() throws IOException, InterruptedException {
    Path jdk = SecondJdk.orSkip("running the catalogue's entries for Java 21");
    List<String> command =
        new ArrayList<>(
            List.of(
                jdk.resolve("bin/java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                EntryRunner.class.getName()));
    command.addAll(lines().filter(line -> line.endsWith(NEWER)).toList());

    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          copies java.util.Collection#toArray(Object[])           | 'copies' is refuted
          copies java.util.List#subList(*)                        | 'copies' is refuted
          copies java.util.stream.Collectors#toCollection(*)      | 'copies' is refuted
          creates java.util.Collections#synchronizedList(*)       | 'creates' is refuted
          view java.util.Arrays#copyOf(int[], int)                | 'view' is refuted
          read-only java.util.Collections#singletonList(*)        | 'read-only' is refuted
          read-only java.util.Arrays#asList(*)                    | 'read-only' is refuted
          read-only empty java.util.Collections#emptySortedSet()  | 'read-only' is refuted
          fixed-size com.google.common.collect.Lists#reverse(*)   | 'fixed-size' is refuted
          mutates-argument 1 java.util.Collections#max(*)         | 'mutates-argument' is not shown
          resizes java.util.List#set(*)                           | 'resizes' is not shown
          looks-up java.util.Queue#poll()                         | 'looks-up' is refuted
          read-only-type java.util.TreeSet                        | 'read-only-type' is refuted
          read-only-type java.util.WeakHashMap                    | 'read-only-type' is not shown
          notifies java.util.List#clear()                         | 'notifies' is not shown
          view java.util.List#sublist(*)                          | no method to run
          mutates java.util.BitSet#flip(int)                      | Samples has no
          """)
  void anEntryFailsIfItIsWrongOrCannotBeRun(String line, String fault) throws IOException {
    EntryRunner runner =
        new EntryRunner(Files.writeString(folder.resolve("my.txt"), line).toString());

    assertThat(runner.faultsIn(line)).anyMatch(found -> found.startsWith(fault));
  }
}
