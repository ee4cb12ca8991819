package dev.propriety.core.catalogue;

import dev.propriety.core.symbols.MethodRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files that ship with the pack. The build has checked them, so at start-up their lines are
 * only sorted by type or method name; a line is parsed when that name is first asked about. Not
 * thread-safe.
 */
final class BuiltInEntries {
  static final List<String> FILES =
      List.of(
          "jdk-collections.txt",
          "jdk-desktop.txt",
          "jdk-slow.txt",
          "jdk-values.txt",
          "annotations.txt",
          "checks-and-logging.txt",
          "frameworks.txt",
          "guava-and-commons.txt",
          "http-clients.txt",
          "persistence.txt",
          "protobuf.txt");

  private static final String TYPE_PATTERNS = "";
  private static final String ANY_NAME = "*";

  private final Keywords keywords;
  private final Map<String, List<String>> unparsed = new HashMap<>(2048);
  private final Map<String, List<Entry>> parsed = new HashMap<>();

  BuiltInEntries(Keywords keywords) {
    this.keywords = keywords;
    for (String file : FILES) {
      String text = text(file);
      int start = 0;
      while (start < text.length()) {
        int end = text.indexOf('\n', start);
        end = end < 0 ? text.length() : end;
        if (end > start && text.charAt(start) != '#') {
          index(text.substring(start, end).trim());
        }
        start = end + 1;
      }
    }
  }

  static String text(String file) {
    try (InputStream in = BuiltInEntries.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException("the Propriety jar lacks its catalogue file " + file);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the built-in catalogue file " + file, e);
    }
  }

  private void index(String line) {
    String key = keyOf(line);
    List<String> lines = unparsed.get(key);
    if (lines == null) {
      lines = new ArrayList<>(2);
      unparsed.put(key, lines);
    }
    lines.add(line);
  }

  private static String keyOf(String line) {
    int hash = line.indexOf('#');
    if (hash < 0 || line.charAt(hash - 1) == ' ') {
      String entry = hash < 0 ? line : line.substring(0, hash).trim();
      String type = entry.substring(entry.lastIndexOf(' ') + 1);
      // A simple name in any package is looked up like a full one.
      boolean simpleName = type.startsWith("*.") && type.lastIndexOf('.') == 1;
      return type.indexOf('*') >= 0 && !simpleName
          ? TYPE_PATTERNS
          : typeKey(Entry.sourceName(type));
    }
    String name = line.substring(hash + 1, line.indexOf('(', hash));
    int star = name.indexOf('*');
    if (star >= 0) {
      return star == 0 ? ANY_NAME : wildcardKey(name);
    }
    return name.equals("new") ? MethodRef.CONSTRUCTOR : name;
  }

  private static String wildcardKey(String name) {
    return name.charAt(0) + ANY_NAME;
  }

  /** No method's name starts with a dot. */
  private static String typeKey(String sourceName) {
    return ".".concat(sourceName);
  }

  /** The entries that name exactly this type. */
  List<Entry> aboutType(String sourceName) {
    return entries(typeKey(sourceName));
  }

  List<Entry> typePatterns() {
    return entries(TYPE_PATTERNS);
  }

  /** The entries for methods of that name, and some with wildcards that may not match it. */
  List<Entry> near(String methodName) {
    List<Entry> entries = new ArrayList<>(entries(ANY_NAME));
    if (!methodName.isEmpty()) {
      entries.addAll(entries(methodName));
      entries.addAll(entries(wildcardKey(methodName)));
    }
    return entries;
  }

  private List<Entry> entries(String key) {
    List<String> lines = unparsed.remove(key);
    if (lines != null) {
      List<Entry> entries = new ArrayList<>(lines.size());
      for (String line : lines) {
        Entry entry = EntryParser.parse(line, keywords, false);
        if (entry != null) {
          entries.add(entry);
        }
      }
      parsed.put(key, entries);
    }
    return parsed.getOrDefault(key, List.of());
  }
}
