package dev.propriety.core.files;

/**
 * A user's catalogue or baseline is missing or wrong. The message names the file, line and cause.
 */
public final class UserFileException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 120;

  public UserFileException(String message) {
    super(message, null, false, false);
  }

  public static UserFileException wrong(String expectation, String found) {
    return new UserFileException(
        expectation + ", but found " + (found.isEmpty() ? "nothing" : quote(found)));
  }

  /** Keeps the message to one printable line, whatever the file holds. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }
}
