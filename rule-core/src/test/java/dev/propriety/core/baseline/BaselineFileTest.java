package dev.propriety.core.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.files.UserFileException;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineFileTest {
  private static final String ENTRY = "SetterBypassed shop.Käse withdraw(long) balance";

  private static BaselineFile parse(byte[] bytes) {
    BaselineFile file = new BaselineFile();
    file.parse("b.txt", bytes);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void readsWhateverAnEditorSaved(String encoding) {
    String text = "format 1\r\n\r\n" + ENTRY + "\r\t" + ENTRY.replace(" ", "\u00a0 ") + " # twice";
    assertThat(parse(text.getBytes(Charset.forName(encoding))).counts())
        .isEqualTo(Map.of(ENTRY, 2));
  }

  @Test
  void commentsBelongToTheEntryThatFollowsAtOnce() {
    BaselineFile file = parse(("# ours\n\n# above\n" + ENTRY + " # behind\n# end").getBytes(UTF_8));
    assertThat(file.commentsOn(ENTRY)).containsExactly("# above", "# behind");
    assertThat(file.generalComments()).containsExactly("# ours", "# end");
  }

  @Test
  void namesEveryWrongLine() {
    String text = "SeterBypassed a.B c()\nSlowGetter a.B\nSlowGetter a.B c(int, int)\n<<<<<<< HEAD";
    assertThatThrownBy(() -> parse(text.getBytes(UTF_8)))
        .isInstanceOf(UserFileException.class)
        .hasMessageContainingAll(
            "b.txt:1: expected the name of a rule, but found 'SeterBypassed'",
            "b.txt:2: expected a rule, a class",
            "b.txt:3: expected a member",
            "b.txt:4: ");
  }

  @Test
  void stopsAtANewerFormat() {
    assertThatThrownBy(() -> parse("format 2\nanything".getBytes(UTF_8)))
        .hasMessage(
            "b.txt:1: the file is in format 2, but this release of Propriety reads format 1; upgrade Propriety");
  }
}
