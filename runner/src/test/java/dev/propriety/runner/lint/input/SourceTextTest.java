package dev.propriety.runner.lint.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
  private static final String TEXT = "class Café {\n  // naïve\n}\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "ISO-8859-1, false"
  })
  void readsEachFormAlikeAndWritesItBack(Charset charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String mark = marked ? "\uFEFF" : "";
      SourceText source =
          SourceText.decode((mark + TEXT.replace("\n", lineEnd)).getBytes(charset), null);

      assertThat(source.text()).isEqualTo(TEXT);
      assertThat(source.guessed()).isEqualTo(charset.equals(StandardCharsets.ISO_8859_1));
      assertThat(source.encode("é\n")).isEqualTo((mark + "é" + lineEnd).getBytes(charset));
    }
  }

  @Test
  void leavesMixedLineEndsAsTheyAre() throws IOException {
    byte[] bytes = "a\r\nb\nc\r".getBytes(UTF_8);
    SourceText source = SourceText.decode(bytes, null);

    assertThat(source.encode(source.text())).isEqualTo(bytes);
  }

  @Test
  void aMarkWinsOverTheDeclaredEncoding() {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(UTF_8);

    assertThat(SourceText.decode(bytes, StandardCharsets.ISO_8859_1).text()).isEqualTo(TEXT);
  }

  @Test
  void doesNotTakeDamagedUtf8ForLatin1() {
    byte[] bytes = "é\nx".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;

    assertThatThrownBy(() -> SourceText.decode(bytes, null))
        .hasMessageStartingWith("line 2 is not valid UTF-8");
  }

  @Test
  void namesTheLineThatIsNotInTheDeclaredEncoding() {
    byte[] bytes = "a\nb\né".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> SourceText.decode(bytes, UTF_8))
        .hasMessageStartingWith("line 3 is not valid UTF-8");
  }
}
