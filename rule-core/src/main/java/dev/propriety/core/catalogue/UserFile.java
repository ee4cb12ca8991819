package dev.propriety.core.catalogue;

import dev.propriety.core.files.LineFile;
import java.util.ArrayList;
import java.util.List;

/** A user's catalogue file. */
final class UserFile extends LineFile {
  private static final int FORMAT_VERSION = 1;

  private final Keywords keywords;
  private final List<Entry> entries = new ArrayList<>();

  private UserFile(Keywords keywords) {
    super("catalogue", FORMAT_VERSION);
    this.keywords = keywords;
  }

  static List<Entry> read(String file, Keywords keywords) {
    UserFile reader = new UserFile(keywords);
    reader.read(file);
    return reader.entries;
  }

  static List<Entry> parse(String file, byte[] bytes, Keywords keywords) {
    UserFile reader = new UserFile(keywords);
    reader.parse(file, bytes);
    return reader.entries;
  }

  @Override
  protected void accept(String line) {
    Entry entry = EntryParser.parse(line, keywords, true);
    if (entry != null) {
      entries.add(entry);
    }
  }
}
