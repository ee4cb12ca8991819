package dev.propriety.core.facts.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps of lists, without the start-up cost of a lambda for {@code computeIfAbsent}. */
public final class MultiMaps {
  private MultiMaps() {}

  public static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
    List<V> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>(2);
      lists.put(key, list);
    }
    list.add(value);
  }
}
