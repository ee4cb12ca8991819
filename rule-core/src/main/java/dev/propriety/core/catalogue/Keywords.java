package dev.propriety.core.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words that may stand before the name in an entry. */
final class Keywords {
  static final String NOT = "not";
  static final String ABSTRACT = "abstract";

  private final Map<String, Enum<?>> meanings = new LinkedHashMap<>();

  Keywords() {
    add(MethodTrait.values());
    add(TypeTrait.values());
    add(SlowWork.values());
  }

  private void add(Enum<?>[] constants) {
    for (Enum<?> constant : constants) {
      meanings.put(of(constant), constant);
    }
  }

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Nullable Enum<?> meaning(String word) {
    return meanings.get(word);
  }

  /** Says what could have stood in place of an unknown word. */
  String expectedInsteadOf(String word) {
    List<String> known = new ArrayList<>(meanings.keySet());
    known.add(NOT);
    known.add(ABSTRACT);
    String lowerCase = word.toLowerCase(Locale.ROOT).replace('_', '-');
    String nearest = null;
    int least = 3;
    for (String candidate : known) {
      int distance = distance(lowerCase, candidate);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest == null
        ? "expected one of " + String.join(", ", known)
        : "expected a keyword; did you mean '" + nearest + "'?";
  }

  /** How many characters must be inserted, removed or replaced. */
  private static int distance(String word, String keyword) {
    int[] row = new int[keyword.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= word.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (word.charAt(i - 1) == keyword.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[keyword.length()];
  }
}
