package dev.propriety.runner.lint.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.runner.RunnerException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text and the form in which it was saved, so that it can be saved alike.
 *
 * @param text without the byte-order mark, and with "\n" for {@code lineEnd}
 * @param lineEnd what all its lines end in; "\n" if they differ, which leaves each as it is
 * @param guessed whether nothing told the encoding and the bytes are not UTF-8
 */
public record SourceText(
    String text, Charset charset, boolean marked, String lineEnd, boolean guessed) {

  private static final String MARK = "\uFEFF";

  /** UTF-32LE's mark starts with UTF-16LE's, so the order counts. */
  private static final List<Charset> UNICODE =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  /**
   * Decodes by what the bytes show for certain, else by the declared encoding, else as UTF-8, else
   * as Western European text.
   *
   * @throws RunnerException if the bytes are not in the encoding that is marked, declared or
   *     evident
   */
  static SourceText decode(byte[] bytes, @Nullable Charset declared) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        byte[] rest = Arrays.copyOfRange(bytes, mark.length, bytes.length);
        return of(MARK + strictly(rest, charset), charset, false);
      }
    }
    Charset known = unmarkedUtf16(bytes).orElse(declared);
    if (known != null) {
      return of(strictly(bytes, known), known, false);
    }
    if (isMeantAsUtf8(bytes)) {
      return of(strictly(bytes, UTF_8), UTF_8, false);
    }
    // Unlike windows-1252, ISO-8859-1 has a character for every byte.
    Charset windows = Charset.forName("windows-1252");
    boolean fits = Arrays.equals(new String(bytes, windows).getBytes(windows), bytes);
    Charset western = fits ? windows : StandardCharsets.ISO_8859_1;
    return of(strictly(bytes, western), western, true);
  }

  SourceText withText(String changed) {
    return new SourceText(changed, charset, marked, lineEnd, guessed);
  }

  /** The bytes of a text, saved in this one's form. */
  byte[] encode(String changed) throws CharacterCodingException {
    String whole = (marked ? MARK : "") + changed.replace("\n", lineEnd);
    ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(whole));
    byte[] bytes = new byte[encoded.remaining()];
    encoded.get(bytes);
    return bytes;
  }

  private static SourceText of(String whole, Charset charset, boolean guessed) {
    boolean marked = whole.startsWith(MARK);
    String text = marked ? whole.substring(1) : whole;
    String lineEnd = "\n";
    if (!text.contains("\n") && text.contains("\r")) {
      lineEnd = "\r";
    } else if (text.contains("\r\n") && !text.replace("\r\n", "").contains("\n")) {
      lineEnd = "\r\n";
    }
    return new SourceText(text.replace(lineEnd, "\n"), charset, marked, lineEnd, guessed);
  }

  /**
   * Western text hardly ever forms a UTF-8 sequence by chance, so one beside a bad byte is damage.
   */
  private static boolean isMeantAsUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes)
        || text.chars().anyMatch(letter -> letter > 0x7F && letter != '\uFFFD');
  }

  /** Java source starts with ASCII, which UTF-16 pads with zero bytes. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    if (bytes.length < 4 || (bytes[0] == 0) == (bytes[1] == 0)) {
      return Optional.empty();
    }
    return Optional.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static String strictly(byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      long line = (new String(bytes, 0, in.position(), charset) + ".").lines().count();
      throw new RunnerException(
          "line "
              + line
              + " is not valid "
              + charset
              + "; correct it, or give the right --encoding",
          e);
    }
  }
}
