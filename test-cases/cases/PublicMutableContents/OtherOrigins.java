package publicmutablecontents;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.awt.Dimension;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class OtherOrigins {
  public static final List<String> IMMUTABLE = ImmutableList.of("a");
  public static final List<String> BUILT = ImmutableList.<String>builder().add("a").build();
  public static final List<String> NONE = Collections.emptyList();
  public static final Set<String> FROZEN = Stream.of("a").collect(Collectors.collectingAndThen(Collectors.toSet(), Collections::unmodifiableSet));
  public static final List<String> SYNCHRONISED = Collections.synchronizedList(new ArrayList<>());
  public static final Set<String> KEYS = keys();
  public static final int[][] NO_ROWS = new int[0][];
  public static final String[] NO_NAMES = none();

  public static final List<String> GUAVA = Lists.newArrayList("a"); // finding: PublicMutableContents "'GUAVA'"
  public static final String[] WORDS = "a b".split(" "); // finding: PublicMutableContents "'WORDS'"
  public static final byte[] MAGIC = "ab".getBytes(); // finding: PublicMutableContents "'MAGIC'"
  public static final int[] SQUARES = squares(); // finding: PublicMutableContents "'SQUARES'"
  public static final Properties SETTINGS = new Properties(); // finding: PublicMutableContents "'SETTINGS'"
  public static final BitSet BITS = new BitSet(); // finding: PublicMutableContents "'BITS'"
  public static final Dimension SIZE = new Dimension(1, 2); // finding: PublicMutableContents "'SIZE'"
  public static final Date PARSED = Date.from(Instant.EPOCH); // finding: PublicMutableContents "'PARSED'"
  public static final Set<String> COPIED = new HashSet<>(Set.of("a")); // finding: PublicMutableContents "'COPIED'"
  public static final Map<String, String> MAPPED = Stream.of("a").collect(Collectors.toMap(key -> key, key -> key)); // finding: PublicMutableContents "'MAPPED'"
  public static final Iterable<String> ONLY_ITERABLE = new ArrayList<>();

  private static Set<String> keys() {
    return ConcurrentHashMap.newKeySet();
  }

  private static String[] none() {
    return new String[0];
  }

  private static int[] squares() {
    int[] squares = new int[4];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = i * i;
    }
    return squares;
  }
}
