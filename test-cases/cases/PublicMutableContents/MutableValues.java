package publicmutablecontents;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import publicmutablecontents.lib.Margins;

public class MutableValues {
  private static final List<String> BACKING = new ArrayList<>();

  public static final int[] PRIMES = {2, 3, 5}; // finding: PublicMutableContents "an array"
  public static final byte[] BUFFER = new byte[16]; // finding: PublicMutableContents "an array"
  public static final char[] DIGITS = "0123".toCharArray(); // finding: PublicMutableContents "an array"
  public static final Side[] SIDES = Side.values(); // finding: PublicMutableContents "an array"
  public static final List<String> NAMES = new ArrayList<>(); // finding: PublicMutableContents "a mutable List"
  public static final List<String> FIXED = Arrays.asList("a", "b"); // finding: PublicMutableContents "'FIXED'"
  public static final Set<Side> ALL = EnumSet.allOf(Side.class); // finding: PublicMutableContents "'ALL'"
  public static final Date EPOCH = new Date(0); // finding: PublicMutableContents "a mutable Date"
  public static final Calendar TODAY = Calendar.getInstance(); // finding: PublicMutableContents "'TODAY'"
  public static final Point ORIGIN = new Point(); // finding: PublicMutableContents "a mutable Point"
  public static final Margins DEFAULT = new Margins(); // finding: PublicMutableContents "a mutable Margins"
  public static final Cell CORNER = new Cell(); // finding: PublicMutableContents "a mutable Cell"
  public static final List<String> ALIAS = BACKING; // finding: PublicMutableContents "'ALIAS'"
  public static final Map<String, String> BUILT = build(); // finding: PublicMutableContents "'BUILT'"
  public static final List<String> FROM_A_LIBRARY = Margins.sides(); // finding: PublicMutableContents "'FROM_A_LIBRARY'"
  public static final List<String> COLLECTED = Stream.of("a").collect(Collectors.toList()); // finding: PublicMutableContents "'COLLECTED'"
  public static final List<String> EITHER = BACKING.isEmpty() ? List.of() : new LinkedList<>(); // finding: PublicMutableContents "'EITHER'"
  public static final Map<String, String> BRACES = new HashMap<>() {{ put("a", "b"); }}; // finding: PublicMutableContents "'BRACES'"
  public static final Set<String> IN_A_BLOCK; // finding: PublicMutableContents "'IN_A_BLOCK'" [spotbugs: other line, a class file gives a field no line]

  public final StringBuilder text = new StringBuilder(); // finding: PublicMutableContents "'text'"
  public final int[] copied; // finding: PublicMutableContents "'copied'" [spotbugs: other line, a class file gives a field no line]

  static {
    Set<String> names = new HashSet<>();
    names.add("a");
    IN_A_BLOCK = names;
  }

  public MutableValues(int[] values) {
    copied = values.clone();
  }

  private static Map<String, String> build() {
    Map<String, String> map = new TreeMap<>();
    map.put("a", "b");
    return map;
  }

  public interface Constants {
    String[] UNITS = {"m", "s"}; // finding: PublicMutableContents "'UNITS'"
  }

  public enum Side {
    LEFT(1, 2);

    public final int[] codes; // finding: PublicMutableContents "'codes'" [spotbugs: other line, a class file gives a field no line]

    Side(int... codes) {
      this.codes = codes;
    }
  }

  public static class Cell {
    public int row;
    public int column;
  }
}
