package dev.propriety.runner.lint.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Separates things that define the same class, since an analyzer would see only one of them. */
final class Partition {
  private Partition() {}

  /** Puts each item into the first group that has none of its class names. */
  static <T> List<List<T>> of(List<T> items, Function<T, Set<String>> classNames) {
    List<List<T>> groups = new ArrayList<>();
    List<Set<String>> taken = new ArrayList<>();
    for (T item : items) {
      Set<String> names = classNames.apply(item);
      int index = 0;
      while (index < groups.size() && !Collections.disjoint(taken.get(index), names)) {
        index++;
      }
      if (index == groups.size()) {
        groups.add(new ArrayList<>());
        taken.add(new HashSet<>());
      }
      groups.get(index).add(item);
      taken.get(index).addAll(names);
    }
    return groups;
  }

  /** The same, but the files of one root stay together where they can, as they belong together. */
  static <T> List<List<T>> byRoot(
      List<T> files, Function<T, Path> root, Function<T, Set<String>> classNames) {
    List<List<T>> parts = new ArrayList<>();
    files.stream()
        .collect(Collectors.groupingBy(root, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(sameRoot -> parts.addAll(of(sameRoot, classNames)));
    Function<List<T>, Set<String>> allNames =
        part -> part.stream().map(classNames).flatMap(Set::stream).collect(Collectors.toSet());
    return of(parts, allNames).stream()
        .map(group -> group.stream().flatMap(List::stream).toList())
        .toList();
  }
}
