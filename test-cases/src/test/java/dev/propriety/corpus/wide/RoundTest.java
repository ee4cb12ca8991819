package dev.propriety.corpus.wide;

import static dev.propriety.corpus.wide.Rows.LIBRARY;
import static dev.propriety.corpus.wide.Rows.RIGHT;
import static dev.propriety.corpus.wide.Rows.WRONG;
import static dev.propriety.corpus.wide.Rows.bug;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.corpus.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTest {
  private static final Row FIRST = bug("Cart", 1);
  private static final Row SECOND = bug("Page", 2);

  private Corpus corpus;
  private Round round;

  @BeforeEach
  void draw(@TempDir Path folder) throws IOException {
    corpus = new Corpus(folder);
    round = corpus.round("one");
    round.draw(Map.of(LIBRARY, List.of(FIRST, SECOND), "org.example:clean:1", List.of()), true);
  }

  private void label(Row... rows) throws IOException {
    new FindingsTable(round.sheet()).write("", Map.of(LIBRARY, List.of(rows)));
  }

  @Test
  void recordedRoundGivesPrecisionAndYield() throws IOException {
    label(FIRST.with(RIGHT), SECOND.with(WRONG));
    round.record();
    assertThat(round.table())
        .contains("| Bug rules together | 2 | 2 | 1 | 1 | 0 | 50.0% |")
        .endsWith("0.50 (1 in 2 libraries)");
  }

  @Test
  void sheetMustLabelTheWholeSample() throws IOException {
    label(FIRST.with(RIGHT), SECOND);
    assertThatThrownBy(round::record).hasMessageEndingWith("findings with no label: 1");
    label(FIRST.with(RIGHT));
    assertThatThrownBy(round::record).hasMessageContaining("lacks or changes");
  }

  @Test
  void joinsTheWideCorpusOnlyOnceRecorded() throws IOException {
    assertThatThrownBy(() -> round.join(corpus.wide())).hasMessage("record round one first");
    label(FIRST.with(RIGHT), SECOND.with(WRONG));
    round.record();
    round.join(corpus.wide());
    assertThat(corpus.wide().read().get(LIBRARY).reported())
        .containsExactly(FIRST.with(RIGHT), SECOND.with(WRONG));
  }

  @Test
  void noVersionOfItsLibrariesIsFreshAgain() {
    assertThatThrownBy(() -> corpus.requireFresh(List.of(Release.parse("org.example:clean:2"))))
        .hasMessageContaining("needs fresh libraries");
  }
}
