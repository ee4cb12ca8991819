package dev.propriety.core.catalogue;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableClassToInstanceMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableRangeMap;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Range;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import com.google.common.collect.TreeMultimap;
import com.google.common.collect.TreeMultiset;
import com.google.common.collect.TreeRangeMap;
import com.google.common.collect.TreeRangeSet;
import com.google.common.hash.HashCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Fresh receivers and arguments for the methods that the entries name. */
@SuppressWarnings("JdkObsolete") // The catalogue covers the old collections too.
final class Samples {
  /**
   * A value to call a method with.
   *
   * @param store where its elements lie: itself, or the collection behind an iterator or a stream
   */
  record Sample(Object value, Object store) {
    static Sample of(Object value) {
      return new Sample(value, value);
    }
  }

  private record Source(Class<?> type, Supplier<Sample> maker) {}

  /** Out of order, so that a sort shows. */
  private static final List<String> WORDS = List.of("b", "c", "a");

  private static final Map<String, String> PAIRS =
      new TreeMap<>(Map.of("a", "b", "b", "c", "c", "a"));
  private static final List<Source> SOURCES = new ArrayList<>();

  static {
    addCollections();
    addGuava();
    addCursors();
    addOthers();
  }

  private Samples() {}

  static List<Class<?>> classes() {
    return SOURCES.stream().<Class<?>>map(Source::type).distinct().toList();
  }

  /** One of each sample of that type. */
  static List<Sample> all(Class<?> type) {
    return sourcesOf(type).map(source -> source.maker().get()).toList();
  }

  static Optional<Sample> any(Class<?> type, Random random) {
    List<Source> fitting = sourcesOf(type).toList();
    return fitting.isEmpty() ? Optional.empty() : Optional.of(pick(fitting, random).maker().get());
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  static Object array(Class<?> component) {
    List<?> elements = List.of("c", "a", "b");
    if (component == boolean.class) {
      elements = List.of(true, false, false);
    } else if (component == char.class) {
      elements = List.of('b', 'c', 'a');
    } else if (component.isPrimitive()) {
      elements = List.of((byte) 2, (byte) 3, (byte) 1);
    } else if (component == Map.Entry.class) {
      elements = List.copyOf(PAIRS.entrySet());
    } else if (component == Enum.class) {
      elements = List.of(TimeUnit.DAYS, TimeUnit.HOURS, TimeUnit.SECONDS);
    }
    Object array = Array.newInstance(component, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  private static Stream<Source> sourcesOf(Class<?> type) {
    return SOURCES.stream().filter(source -> type.isAssignableFrom(source.type()));
  }

  private static void addCollections() {
    add(ArrayList::new);
    add(HashMap::new);
    add(HashSet::new);
    add(() -> new ArrayList<>(WORDS));
    add(() -> new ArrayList<>(List.of(2, 3, 1)));
    add(() -> new LinkedList<>(WORDS));
    add(() -> new ArrayDeque<>(WORDS));
    add(() -> new PriorityQueue<>(WORDS));
    add(() -> new HashSet<>(WORDS));
    add(() -> new HashSet<>(Set.of("a", "x")));
    add(() -> new TreeSet<>(WORDS));
    add(() -> WORDS.stream().collect(Collectors.toCollection(Stack::new)));
    add(() -> EnumSet.of(TimeUnit.DAYS, TimeUnit.SECONDS));
    add(() -> new CopyOnWriteArrayList<>(WORDS));
    add(() -> new CopyOnWriteArraySet<>(WORDS));
    add(() -> new LinkedBlockingDeque<>(WORDS));
    add(() -> new LinkedHashMap<>(PAIRS));
    add(() -> new TreeMap<>(PAIRS));
    add(() -> new ConcurrentHashMap<>(PAIRS));
    add(() -> new EnumMap<>(Map.of(TimeUnit.DAYS, "a", TimeUnit.SECONDS, "b")));
    add(Properties::new);
    add(Samples::properties);
    add(() -> new AbstractMap.SimpleImmutableEntry<>("a", "b"));
  }

  private static void addGuava() {
    ImmutableListMultimap<String, String> groups = ImmutableListMultimap.copyOf(PAIRS.entrySet());
    ImmutableTable<String, String, String> table =
        ImmutableTable.<String, String, String>builder()
            .put("a", "b", "c")
            .put("b", "a", "c")
            .build();
    ImmutableRangeMap<Integer, String> ranges = ImmutableRangeMap.of(Range.closed(1, 2), "a");
    add(() -> ArrayListMultimap.create(groups));
    add(() -> HashMultimap.create(groups));
    add(() -> TreeMultimap.create(groups));
    add(() -> TreeMultiset.create(WORDS));
    add(() -> HashBiMap.create(PAIRS));
    add(() -> HashMultiset.create(WORDS));
    add(() -> HashBasedTable.create(table));
    add(
        () -> {
          Table<String, String, String> sorted = TreeBasedTable.create();
          sorted.putAll(table);
          return sorted;
        });
    add(() -> TreeRangeSet.create(Set.of(Range.closed(1, 2))));
    add(
        () -> {
          TreeRangeMap<Integer, String> map = TreeRangeMap.create();
          map.putAll(ranges);
          return map;
        });
    add(() -> groups);
    add(() -> table);
    add(() -> ImmutableTable.of("x", "y", "z"));
    add(() -> ranges);
    add(() -> ImmutableSetMultimap.copyOf(groups));
    add(() -> ImmutableRangeMap.of(Range.closed(7, 8), "b"));
    add(() -> ImmutableRangeSet.of(Range.closed(7, 8)));
    add(() -> ImmutableList.of(Range.closed(1, 2)));
    add(() -> ImmutableList.of(Range.closed(7, 8)));
    add(() -> ImmutableList.copyOf(PAIRS.entrySet()));
    add(() -> ImmutableList.copyOf(WORDS));
    add(() -> ImmutableList.copyOf(WORDS).iterator());
    add(() -> ImmutableMap.copyOf(PAIRS));
    add(() -> ImmutableClassToInstanceMap.of(String.class, "a"));
    add(() -> ImmutableList.builder().addAll(WORDS));
    add(() -> ImmutableMap.builder().putAll(PAIRS));
    add(() -> ImmutableMultimap.builder().putAll(groups));
    add(() -> ImmutableTable.builder().putAll(table));
    add(() -> Sets.union(new HashSet<>(WORDS), Set.of("x")));
    add(() -> Range.closed(1, 2));
    add(() -> Range.closed(7, 8));
    add(() -> Splitter.on(','));
    add(() -> HashCode.fromInt(1));
  }

  private static void addCursors() {
    addOver(
        list -> {
          ListIterator<String> started = list.listIterator();
          started.next();
          return started;
        });
    addOver(List::stream);
    addOver(Collections::enumeration);
    addOver(list -> list.stream().mapToInt(String::length));
    addOver(list -> list.stream().mapToLong(String::length));
    addOver(list -> list.stream().mapToDouble(String::length));
    add(() -> IntStream.of(1, 2).iterator());
    add(() -> LongStream.of(1, 2).iterator());
    add(() -> DoubleStream.of(1, 2).iterator());
    add(() -> new StringTokenizer("a b c"));
    register(
        () -> {
          Map<String, String> map = new TreeMap<>(PAIRS);
          return new Sample(map.entrySet().iterator().next(), map);
        });
  }

  private static void addOthers() {
    List.of(
            Optional.of("a"),
            Optional.empty(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            OptionalDouble.empty(),
            TimeUnit.DAYS,
            TimeUnit.SECONDS,
            TimeUnit.class,
            Object[].class,
            String.class,
            Collectors.toList(),
            Collectors.toUnmodifiableList())
        .forEach(constant -> add(() -> constant));
    add(() -> Comparator.comparing(String::valueOf));
    add(() -> (IntFunction<Object>) Object[]::new);
    add(() -> new Random(1));
    add(() -> new StringReader("x=y"));
    add(() -> stored(false));
    add(() -> stored(true));
  }

  private static Properties properties() {
    Properties properties = new Properties();
    properties.putAll(PAIRS);
    return properties;
  }

  private static ByteArrayInputStream stored(boolean xml) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (xml) {
        properties().storeToXML(bytes, null);
      } else {
        properties().store(bytes, null);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  private static void add(Supplier<Object> maker) {
    register(() -> Sample.of(maker.get()));
  }

  private static void addOver(Function<List<String>, Object> cursor) {
    register(
        () -> {
          List<String> list = new ArrayList<>(WORDS);
          return new Sample(cursor.apply(list), list);
        });
  }

  private static void register(Supplier<Sample> maker) {
    SOURCES.add(new Source(maker.get().value().getClass(), maker));
  }
}
