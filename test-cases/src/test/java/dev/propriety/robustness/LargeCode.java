package dev.propriety.robustness;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Members of classes such as generators write, full of the shapes that the rules look for. */
final class LargeCode {
  /** A checking setter, a lazy getter, a copying getter and a read-only one. */
  private static final String ACCESSORS =
      """
      private int size#;
      private String label#;
      private List<String> names# = new ArrayList<>();
      private List<String> tags#;
      public int getSize#() { return size#; }
      public void setSize#(int size) {
        if (size < 0) throw new IllegalArgumentException();
        this.size# = size;
      }
      public String getLabel#() {
        if (label# == null) label# = String.valueOf(size#);
        return label#;
      }
      public List<String> getNames#() { return new ArrayList<>(names#); }
      public List<String> getTags#() { return Collections.unmodifiableList(tags#); }
      """;

  private static final String BASE = ACCESSORS.replace("#", "") + Sources.ORDINARY_MISTAKE;

  private LargeCode() {}

  /**
   * Each round takes 36 bytes of code, and holds a direct write, a lost mutation and a lazy read.
   */
  static String longMethod(int rounds) {
    String round =
        """
        if (total > #) size = total;
        getNames().add(getLabel());
        total += label.length();
        """;
    return BASE + "public void run(int total) {\n" + numbered(round, rounds) + "}";
  }

  /** One method assigns the field in every branch; a getter sleeps in the last. */
  static String elseIf(int branches) {
    return BASE
        + "public void choose(int key, int value) {\n"
        + numbered("if (key == #) size = value + #; else\n", branches)
        + "getNames().clear(); }\n"
        + "public int getChoice() {\n"
        + numbered("if (size == #) return getLabel().length(); else\n", branches)
        + "return new java.io.File(getLabel()).list().length; }";
  }

  /** One variable that each branch either changes or gives a new copy. */
  static String reassigned(int branches) {
    return BASE
        + "public List<String> collect(int key) { List<String> found = getNames();\n"
        + numbered("if (key > #) found.add(null); else found = getNames();\n", branches)
        + "return found; }";
  }

  /** The last term reads the lazy field. */
  static String concatenation(int terms) {
    return BASE
        + "public String describe(String separator) { return \"\"\n"
        + numbered("+ size + separator\n", terms / 2)
        + "+ label.trim(); }";
  }

  /** Five properties to a group, each with one mistake; the copy constructor forgets a field. */
  static String properties(String className, int groups) {
    String group =
        """
        public int limit#;
        public void grow#(int step) { size# += step; }
        public int width#() { return label#.length(); }
        public void name#(String name) { getNames#().add(name); }
        public void tag#(String tag) { getTags#().add(tag); }
        """;
    String copies =
        """
        size# = other.size#;
        limit# = other.limit#;
        names#.addAll(other.names#);
        tags# = new ArrayList<>(other.tags#);
        """;
    return Sources.ORDINARY_MISTAKE
        + numbered(ACCESSORS + group, groups)
        + "public %1$s() {}\npublic %1$s(%1$s other) {\n".formatted(className)
        + numbered(copies, groups)
        + "}";
  }

  /** Getters, setters and private helpers that each call the next, down to I/O, a copy, a write. */
  static String chains(int depth) {
    String link =
        """
        public int getCount#() { return getCount@(); }
        public List<String> getItems#() { return getItems@(); }
        public void setLevel#(int level) { setLevel@(level); }
        private void store#(int value) { store@(value); }
        """;
    String end =
        """
        public int getCount#() { return new java.io.File("stock").list().length; }
        public List<String> getItems#() { return getNames(); }
        public void setLevel#(int level) { setSize(level); }
        private void store#(int value) { size = value; }
        public void start(int value) { store0(value); getItems0().clear(); }
        """;
    return BASE + numbered(link, depth) + end.replace("#", Integer.toString(depth));
  }

  /** Every getter, setter and helper calls all the others of its kind. */
  static String cycles(int methods) {
    String members =
        """
        private int level#;
        private List<String> items#;
        public int getCount#() { return size > # ? 0 %s : new java.io.File("stock").list().length; }
        public List<String> getItems#() { %s return new ArrayList<>(items#); }
        public void setLevel#(int level) { if (level < 0) throw new IllegalArgumentException(); level# = level; step#(level, items#); }
        private void step#(int level, List<String> items) { if (level > #) { %s } items.add(getLabel()); }
        public void use#(int level) { level# = level; step#(level, getItems#()); }
        public void take#(int level) { level# = level; step#(#, getItems#()); }
        """
            .formatted(
                numbered("+ getCount#() ", methods),
                numbered("if (size == #) return getItems#(); ", methods),
                numbered("step#(level - 1, items); ", methods));
    return BASE + numbered(members, methods);
  }

  /** Deeper than the pack follows source code, with a lost mutation at the bottom. */
  static String nested(int depth) {
    return BASE
        + "public void descend() {\n"
        + "{".repeat(depth)
        + "getNames().clear();"
        + "}".repeat(depth)
        + "}";
  }

  /** Repeats the text, with its number for each {@code #} and the next number for each at sign. */
  private static String numbered(String text, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> text.replace("#", Integer.toString(i)).replace("@", Integer.toString(i + 1)))
        .collect(joining());
  }
}
