package dev.propriety.core.catalogue;

import com.google.common.collect.Multimap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.RangeSet;
import com.google.common.collect.Streams;
import com.google.common.collect.Table;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and changes any kind of collection. */
@SuppressWarnings("unchecked") // The changes must fit collections of any element type.
final class Contents {
  enum Kind {
    ADD,
    REMOVE,
    REPLACE,
    SORT
  }

  /** One way to change a collection. */
  record Change(Kind kind, Runnable action) {
    /** Empty if it fails for another reason, such as an element of the wrong type. */
    Optional<Boolean> isRejected() {
      try {
        action.run();
        return Optional.of(false);
      } catch (UnsupportedOperationException e) {
        return Optional.of(true);
      } catch (RuntimeException e) {
        return Optional.empty();
      }
    }
  }

  private Contents() {}

  /** The elements as text. It uses an iterator up. */
  static List<String> of(@Nullable Object value) {
    return elementsOf(value).map(Contents::text).toList();
  }

  /** Without the identity of an array, which differs from call to call. */
  private static String text(@Nullable Object element) {
    return element != null && element.getClass().isArray()
        ? of(element).toString()
        : String.valueOf(element);
  }

  private static Stream<?> elementsOf(@Nullable Object value) {
    if (value instanceof Iterable<?> iterable) {
      return elementsOf(iterable.iterator());
    } else if (value instanceof Iterator<?> iterator) {
      return Streams.stream(iterator);
    } else if (value instanceof Enumeration<?> enumeration) {
      return elementsOf(enumeration.asIterator());
    } else if (value instanceof Map<?, ?> map) {
      return elementsOf(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Stream.of(entry);
    } else if (value instanceof Multimap<?, ?> multimap) {
      return elementsOf(multimap.entries());
    } else if (value instanceof Table<?, ?, ?> table) {
      return elementsOf(table.cellSet());
    } else if (value instanceof RangeSet<?> ranges) {
      return elementsOf(ranges.asRanges());
    } else if (value instanceof RangeMap<?, ?> ranges) {
      return elementsOf(ranges.asMapOfRanges());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream();
    } else if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
    }
    return Stream.of();
  }

  /** Every change that the value's type offers. Those that need an element come first. */
  static List<Change> changesTo(@Nullable Object value) {
    List<Change> changes = new ArrayList<>();
    if (value instanceof List<?>) {
      List<Object> list = (List<Object>) value;
      changes.add(new Change(Kind.REPLACE, () -> list.set(0, list.get(list.size() - 1))));
      changes.add(new Change(Kind.REPLACE, () -> list.replaceAll(element -> element)));
      changes.add(new Change(Kind.SORT, () -> list.sort(Comparator.comparing(Contents::text))));
    }

    if (value instanceof Collection<?>) {
      Collection<Object> items = (Collection<Object>) value;
      changes.add(new Change(Kind.REMOVE, () -> items.remove(items.iterator().next())));
      changes.add(new Change(Kind.REMOVE, () -> items.removeIf(element -> true)));
      changes.add(new Change(Kind.REMOVE, items::clear));
      changes.add(new Change(Kind.ADD, () -> items.add("new")));
      changes.add(new Change(Kind.ADD, () -> items.addAll(List.of("more"))));
    } else if (value instanceof Iterable<?> iterable) {
      changes.add(new Change(Kind.REMOVE, () -> removeNext(iterable.iterator())));
    } else if (value instanceof Map<?, ?>) {
      Map<Object, Object> map = (Map<Object, Object>) value;
      changes.add(new Change(Kind.REPLACE, () -> map.replaceAll((key, old) -> old)));
      changes.add(new Change(Kind.REMOVE, () -> map.remove(map.keySet().iterator().next())));
      changes.add(new Change(Kind.REMOVE, map::clear));
      changes.add(new Change(Kind.ADD, () -> map.put("new", "new")));
    } else if (value instanceof Iterator<?> iterator) {
      changes.add(new Change(Kind.REMOVE, () -> removeNext(iterator)));
    } else if (value instanceof Map.Entry<?, ?>) {
      changes.add(new Change(Kind.REPLACE, () -> ((Map.Entry<?, Object>) value).setValue("new")));
    } else if (value != null && value.getClass().isArray()) {
      changes.add(new Change(Kind.REPLACE, () -> Array.set(value, 0, Array.get(value, 1))));
    } else {
      addGuavaChanges(value, changes);
    }
    return changes;
  }

  private static void addGuavaChanges(@Nullable Object value, List<Change> changes) {
    Range<Integer> unused = Range.closed(20, 21);
    if (value instanceof Multimap<?, ?> multimap) {
      changes.add(new Change(Kind.REMOVE, multimap::clear));
      changes.add(new Change(Kind.ADD, () -> ((Multimap<Object, Object>) value).put("new", "new")));
    } else if (value instanceof Table<?, ?, ?> table) {
      changes.add(new Change(Kind.REMOVE, table::clear));
      changes.add(
          new Change(Kind.ADD, () -> ((Table<Object, Object, Object>) value).put("x", "y", "z")));
    } else if (value instanceof RangeSet<?> ranges) {
      changes.add(new Change(Kind.REMOVE, ranges::clear));
      changes.add(new Change(Kind.ADD, () -> ((RangeSet<Integer>) value).add(unused)));
    } else if (value instanceof RangeMap<?, ?> ranges) {
      changes.add(new Change(Kind.REMOVE, ranges::clear));
      changes.add(
          new Change(Kind.ADD, () -> ((RangeMap<Integer, Object>) value).put(unused, "new")));
    }
  }

  /** Makes every change that the value accepts. */
  static void disturb(@Nullable Object value) {
    changesTo(value).forEach(Change::isRejected);
  }

  private static void removeNext(Iterator<?> iterator) {
    iterator.next();
    iterator.remove();
  }
}
