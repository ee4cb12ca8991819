package dev.propriety.core.model;

import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Map;

/**
 * A declaration annotation.
 *
 * @param strings the elements whose value is a string or an array of strings; others are left out
 */
public record Annotation(String type, Map<String, List<String>> strings) {
  public Annotation {
    strings = Map.copyOf(strings);
  }

  public String simpleName() {
    return TypeNames.simpleName(type);
  }

  public List<String> stringsOf(String element) {
    return strings.getOrDefault(element, List.of());
  }
}
