package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class FilledInBulk {
  private final Map<String, List<String>> headers = new HashMap<>();
  private final Map<String, List<String>> options = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  FilledInBulk() {}

  FilledInBulk(FilledInBulk other) {
    headers.putAll(other.headers); // finding: ShallowCopy "sharing the elements of 'headers'"
    options.putAll(other.options);
    options.replaceAll((key, values) -> new ArrayList<>(values));
    names.addAll(other.names);
  }

  void add(String key, String value) {
    headers.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    options.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    names.add(key);
  }
}
