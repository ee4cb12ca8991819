package dev.propriety.core.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.files.UserFileException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserFileTest {
  private static final String CLEAN = "slow file a.Café#load(int, String)\nmutable-type a.B.C\n";

  private static List<Entry> parse(byte[] bytes) {
    return UserFile.parse("my.txt", bytes, new Keywords());
  }

  private static List<Entry> parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  private static void assertReadsLikeTheCleanFile(List<Entry> entries) {
    assertThat(entries).hasSize(2).usingRecursiveComparison().isEqualTo(parse(CLEAN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsEachEncodingWithAndWithoutAByteOrderMark(String name) {
    assertReadsLikeTheCleanFile(parse(CLEAN.getBytes(Charset.forName(name))));
    assertReadsLikeTheCleanFile(parse(("\uFEFF" + CLEAN).getBytes(Charset.forName(name))));
  }

  @Test
  void ignoresLayout() {
    for (String text :
        List.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.replace(" ", "\t "),
            CLEAN.replace(' ', '\u00A0'),
            CLEAN.replace("\n", " # why (not)\n\n  "),
            CLEAN.replace("B.C", "B$C"),
            CLEAN.strip(),
            "# ours\nformat 1\n" + CLEAN)) {
      assertReadsLikeTheCleanFile(parse(text));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slwo a.B#c()                  | did you mean 'slow'?
          READ_ONLY a.B#c()             | did you mean 'read-only'?
          sluggish a.B#c()              | expected one of slow, streams
          a.B#c()                       | expected a fact and then a name
          slow database                 | expected a type or a method after 'database'
          slow a.B.c()                  | expected a type, '#' and a method
          slow a.B#c                    | '(*)' for any
          slow a.B#c(int                | '(*)' for any
          slow a.B#c(List<String>)      | no type arguments
          slow a.B#c(int count)         | no parameter name
          slow a.B#c(*, int)            | or a final '*'
          slow a.B#*c*()                | at most one '*'
          slow a..B#c()                 | expected a type such as
          slow a.B#c() why              | expected the end of the line
          slow not a.B#c()              | only as the first word
          slow file network a.B#c()     | expected one kind of work
          copies file a.B#c()           | expected 'slow' or 'opens'
          slow mutable-type a.B         | not both
          mutable-type a.B#c()          | expected a type such as
          mutates-argument a.B#c(*)     | the first is 1
          mutates-argument 0 a.B#c(*)   | the first is 1
          mutates-argument 2 a.B#c(int) | one of the method's arguments
          format one                    | expected 'format 1'
          """)
  void saysWhatAWrongLineShouldHold(String line, String expectation) {
    assertThatThrownBy(() -> parse("# ours\r\n\r\n" + line))
        .isInstanceOf(UserFileException.class)
        .hasMessageStartingWith("my.txt:3: ")
        .hasMessageContaining(expectation);
  }

  @Test
  void theManualsExampleIsValidAndItsTablesAreComplete() throws IOException {
    String manual = Files.readString(Path.of("../docs/catalogue.md"));
    assertThat(parse(manual.split("```", -1)[1])).isNotEmpty();
    assertThat(
            Stream.<Enum<?>[]>of(MethodTrait.values(), TypeTrait.values(), SlowWork.values())
                .flatMap(Arrays::stream))
        .allMatch(word -> manual.contains("`" + Keywords.of(word)));
  }

  @Test
  void reportsEveryWrongLine() {
    assertThatThrownBy(() -> parse("slow\n" + CLEAN + "copy a.B#c()"))
        .hasMessageMatching("my.txt:1: .*\nmy.txt:4: .*");
  }

  @Test
  void stopsAtANewerFormat() {
    assertThatThrownBy(() -> parse("format 2\nsomething new"))
        .hasMessageMatching("my.txt:1: the file is in format 2.*upgrade Propriety");
  }

  @Test
  void namesTheLineThatCannotBeDecoded() {
    assertThatThrownBy(() -> parse(("\n" + CLEAN).getBytes(ISO_8859_1)))
        .hasMessageStartingWith("my.txt:2: expected UTF-8 text");
  }

  @Test
  void rejectsAMissingFileAndAFolder(@TempDir Path folder) {
    String missing = folder.resolve("none.txt").toString();
    assertThatThrownBy(() -> Catalogue.load(missing))
        .isInstanceOf(UserFileException.class)
        .hasMessageContaining(missing + " does not exist");
    assertThatThrownBy(() -> Catalogue.load(folder.toString()))
        .isInstanceOf(UserFileException.class)
        .hasMessageContaining(folder + " is a folder");
  }
}
