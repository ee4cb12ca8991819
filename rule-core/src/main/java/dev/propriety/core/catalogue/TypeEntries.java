package dev.propriety.core.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entries about types, by the name that they give. */
final class TypeEntries {
  private final Map<String, List<Entry>> exact = new HashMap<>();
  private final List<Entry> patterns = new ArrayList<>();

  TypeEntries(List<Entry> entries) {
    for (Entry entry : entries) {
      if (entry.method() != null) {
        continue;
      }
      if (entry.type().isExact()) {
        exact.putIfAbsent(entry.type().toString(), new ArrayList<>(1));
        exact.get(entry.type().toString()).add(entry);
      } else {
        patterns.add(entry);
      }
    }
  }

  /** Adds the entries that name this very type. */
  void addMatches(String sourceName, List<Entry> matches) {
    matches.addAll(exact.getOrDefault(sourceName, List.of()));
    for (Entry entry : patterns) {
      if (entry.type().matches(sourceName)) {
        matches.add(entry);
      }
    }
  }
}
