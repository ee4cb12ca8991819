package dev.propriety.core.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.files.UserFileException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a file holds, reading it gives entries or errors that name their line. */
class ArbitraryFileTest {
  private final Keywords keywords = new Keywords();

  @Property(seed = "1", tries = 500)
  void anyBytes(@ForAll byte[] bytes) {
    assertEntriesOrLocatedErrors(bytes);
  }

  @Property(seed = "2", tries = 500)
  void anyText(@ForAll String text) {
    assertEntriesOrLocatedErrors(text.getBytes(UTF_8));
  }

  @Property(seed = "3", tries = 3000)
  void damagedEntries(@ForAll("damaged") String text) {
    assertEntriesOrLocatedErrors(text.getBytes(UTF_8));
  }

  /** Random text fails at its first word; a right line with one edit reaches the rest. */
  @Provide
  Arbitrary<String> damaged() {
    return Combinators.combine(
            Arbitraries.of(
                "not slow file abstract a.B+#c*(int[], *) # why",
                "mutates-argument 2 a.B$C#new(a.D, String...)",
                "inert-annotation *.Nullable",
                "format 1"),
            Arbitraries.integers().between(0, 50),
            Arbitraries.integers().between(0, 6),
            Arbitraries.strings().withChars(" \r\n#()*+,.[]9$a").ofMaxLength(3))
        .as(
            (line, at, removed, inserted) -> {
              int start = at % line.length();
              return new StringBuilder(line).replace(start, start + removed, inserted).toString();
            });
  }

  private void assertEntriesOrLocatedErrors(byte[] bytes) {
    List<Entry> entries;
    try {
      entries = UserFile.parse("my.txt", bytes, keywords);
    } catch (UserFileException e) {
      assertThat(e.getMessage().split("\n", -1))
          .allMatch(line -> line.matches("(?s)my\\.txt:[1-9]\\d*: .*(expected|upgrade).*"));
      return;
    }
    assertThat(entries).allMatch(entry -> (entry.grants() | entry.denies()) != 0);
  }
}
