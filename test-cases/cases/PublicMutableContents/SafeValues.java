package publicmutablecontents;

import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class SafeValues {
  private static final int NONE = 0;

  public static final int[] EMPTY = {};
  public static final int[] ZERO_LENGTH = new int[NONE];
  public static final int[] SAME_EMPTY = EMPTY;
  public static final int[] EMPTY_CLONE = EMPTY.clone();
  public static final List<String> NO_ELEMENTS = Arrays.asList();
  public static final List<String> OF = List.of("a");
  public static final Set<String> COPY = Set.copyOf(new HashSet<>());
  public static final List<String> WRAPPED = Collections.unmodifiableList(new ArrayList<>());
  public static final List<String> SINGLE = Collections.singletonList("a");
  public static final List<String> STREAMED = Stream.of("a").toList();
  public static final List<String> COLLECTED = Stream.of("a").collect(Collectors.toUnmodifiableList());
  public static final Map<String, String> BUILT = build();
  public static final Map<String, String> IN_A_BLOCK;
  public static final List<String> OWN_KIND = new Digits();
  public static final Instant START = Instant.EPOCH;
  public static final AtomicInteger COUNTER = new AtomicInteger();
  public static final ReentrantLock LOCK = new ReentrantLock();
  public static final Map<String, String> CONCURRENT = new ConcurrentHashMap<>();
  public static final Set<String> KEYS = ConcurrentHashMap.newKeySet();
  public static final Set<String> FROM_MAP = Collections.newSetFromMap(new ConcurrentHashMap<>());
  public static final List<String> LISTENERS = new CopyOnWriteArrayList<>();
  public static final Money FREE = new Money(0);
  public static final Mailer MAILER = new Mailer();
  public static final Object MONITOR = new Object();

  protected static final int[] FOR_SUBCLASSES = {1};
  static final int[] FOR_THE_PACKAGE = {1};

  public static List<String> notFinal = new ArrayList<>();
  public final List<String> given;
  public final List<String> supplied;
  @Injected public final List<String> forAFramework = new ArrayList<>();

  static {
    Map<String, String> map = new HashMap<>();
    map.put("a", "b");
    IN_A_BLOCK = Collections.unmodifiableMap(map);
  }

  public SafeValues(List<String> given, Source source) {
    this.given = given;
    this.supplied = source.names();
  }

  private static Map<String, String> build() {
    return Map.copyOf(new HashMap<>());
  }

  public interface Source {
    List<String> names();
  }

  public @interface Injected {}

  private static class Hidden {
    public static final int[] TABLE = {1};
  }

  static class Digits extends AbstractList<String> {
    @Override
    public String get(int index) {
      return Integer.toString(index);
    }

    @Override
    public int size() {
      return 10;
    }
  }

  public static class Money {
    private final long cents;

    Money(long cents) {
      this.cents = cents;
    }

    public Money add(Money other) {
      return new Money(cents + other.cents);
    }

    public Money setCents(long value) {
      return new Money(value);
    }
  }

  public static class Mailer {
    private Source recipients;
    private String host;

    public void setHost(String host) {
      this.host = host;
    }

    public String getHost() {
      return host;
    }

    public void send() {
      recipients.names();
    }
  }

  public static class Token {
    public static final Token PLUS = new Token();

    private int flags;

    public void setFlags(int flags) {
      this.flags = flags;
    }

    public int getSize() {
      return 1;
    }

    public boolean isOperator() {
      return flags > 0;
    }
  }
}
