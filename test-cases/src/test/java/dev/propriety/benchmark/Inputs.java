package dev.propriety.benchmark;

import static java.util.stream.Collectors.joining;

import dev.propriety.corpus.ResolvedLibrary;
import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Makes the code that start-up and growth are measured on. */
final class Inputs {
  /** Five properties: checked, a list, lazy, notifying and plain. A # stands for a number. */
  private static final String PROPERTIES =
      """
      private int size#;
      private List<String> names# = new ArrayList<>();
      private String label#;
      private String title#;
      private long stamp#;
      public int getSize#() { return size#; }
      public void setSize#(int size) {
        if (size < 0) { throw new IllegalArgumentException("negative"); }
        size# = size;
      }
      public void reset#() { size# = 0; stamp# = 0; }
      public List<String> getNames#() { return new ArrayList<>(names#); }
      public void addName#(String name) { names#.add(name); }
      public String getLabel#() {
        if (label# == null) { label# = String.join(" ", names#); }
        return label#;
      }
      public String getTitle#() { return title#; }
      public void setTitle#(String title) { title# = title; fireChanged(); }
      public long getStamp#() { return stamp#; }
      public void setStamp#(long stamp) { stamp# = stamp; }
      """;

  private static final String COPYING =
      """
      size# = other.size#;
      names# = new ArrayList<>(other.names#);
      title# = other.title#;
      stamp# = other.stamp#;
      """;

  /** Ten statements, counting the nested ones. */
  private static final String STATEMENTS =
      """
      if (total > #) { total -= getSize0(); } else { size0 = total; }
      for (int i = 0; i < limit; i++) { total += getNames0().size(); }
      seen = getNames0();
      seen.add(getLabel0());
      names0.addAll(seen);
      if (seen.size() == limit) { return total; }
      """;

  private static final String PRODUCT_FIELDS =
      """
      private final int size#, rank#;
      private final String title#, label#;
      private final List<String> tags#;
      public int getSize#() { return size# + rank#; }
      public String getTitle#() { return title#; }
      public String getLabel#() { return label#; }
      public List<String> getTags#() { return tags#; }
      """;

  private static final String BUILDING =
      """
      size# = builder.size#; rank# = builder.rank#; title# = builder.title#; label# = builder.label#;
      tags# = List.copyOf(builder.tags#);
      """;

  private static final String REOPENING =
      """
      builder.size#(size#).rank#(rank#).title#(title#).label#(label#);
      builder.tags#.addAll(tags#);
      """;

  private static final String STEPS =
      """
      private int size#, rank#;
      private String title#, label#;
      private final List<String> tags# = new ArrayList<>();
      public Builder size#(int size) { size# = size; return this; }
      public Builder rank#(int rank) { rank# = rank; return this; }
      public Builder title#(String title) { title# = title; return this; }
      public Builder label#(String label) { label# = label; return this; }
      public Builder tag#(String tag) { tags#.add(tag); return this; }
      """;

  private Inputs() {}

  /** A class with accessors and a copy constructor. */
  static String manyMembers(String name, int properties) {
    int groups = properties / 5;
    String copier = "public %s(%s other) {\n%s}\n".formatted(name, name, numbered(COPYING, groups));
    return classWith(name, numbered(PROPERTIES, groups) + copier);
  }

  /** A class with a getter that branches, loops, copies and writes fields. */
  static String longMethod(String name, int statements) {
    String getter =
        "public int getTotal() {\nint total = 0, limit = size0;\nList<String> seen;\n%sreturn total;\n}\n"
            .formatted(numbered(STATEMENTS, statements / 10));
    return classWith(name, numbered(PROPERTIES, 1) + getter);
  }

  /** A product with a builder, a way back to it, and a collection for every fifth setting. */
  static String builder(String name, int settings) {
    int groups = settings / 5;
    return """
        import java.util.ArrayList;
        import java.util.List;
        public final class %1$s {
        %2$s
        private %1$s(Builder builder) {
        %3$s}
        public Builder toBuilder() {
        Builder builder = new Builder();
        %4$sreturn builder;
        }
        public static final class Builder {
        %5$s
        public %1$s build() { return new %1$s(this); }
        }
        }
        """
        .formatted(
            name,
            numbered(PRODUCT_FIELDS, groups),
            numbered(BUILDING, groups),
            numbered(REOPENING, groups),
            numbered(STEPS, groups));
  }

  /** Most classes are like it: no copy, no lazy getter and no setter with a duty. */
  static String plainClass(String name) {
    return """
        import java.util.HashMap;
        import java.util.Map;
        public class %s {
        private final Map<String, Integer> stock = new HashMap<>();
        private String name;
        private int limit;
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public int getLimit() { return limit; }
        public void setLimit(int limit) { this.limit = limit; }
        public void add(String item, int count) { stock.merge(item, count, Integer::sum); }
        public int total() {
          int sum = 0;
          for (int count : stock.values()) { sum += count; }
          return Math.min(sum, limit);
        }
        @Override public String toString() { return name + ": " + stock; }
        }
        """
        .formatted(name);
  }

  private static String classWith(String name, String members) {
    return """
        import java.util.ArrayList;
        import java.util.List;
        public class %s {
        private final List<Runnable> listeners = new ArrayList<>();
        public %s() {}
        public void addListener(Runnable listener) { listeners.add(listener); }
        private void fireChanged() { for (Runnable listener : listeners) { listener.run(); } }
        %s}
        """
        .formatted(name, name, members);
  }

  private static String numbered(String text, int times) {
    return IntStream.range(0, times)
        .mapToObj(number -> text.replace("#", Integer.toString(number)))
        .collect(joining());
  }

  /** Copies the library's sources, each time under another root package. */
  static void replicate(ResolvedLibrary library, String rootPackage, long copies, Path folder)
      throws IOException {
    for (Path file : library.sourceFiles()) {
      String text = Files.readString(file, library.encoding());
      for (int copy = 0; copy < copies; copy++) {
        Path target = folder.resolve("copy" + copy).resolve(library.sources().relativize(file));
        Files.createDirectories(target.getParent());
        Files.writeString(
            target,
            text.replace(rootPackage, "copy" + copy + "." + rootPackage),
            library.encoding());
      }
    }
  }

  /** Jars of twenty empty classes each. */
  static List<Path> unusedJars(int count, Path folder) throws IOException {
    for (int jar = 0; jar < count; jar++) {
      Path file = folder.resolve("unused" + jar + ".jar");
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
        for (int type = 0; type < 20; type++) {
          String name = "unused" + jar + "/Unused" + type;
          ClassWriter writer = new ClassWriter(0);
          writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
          out.putNextEntry(new JarEntry(name + ".class"));
          out.write(writer.toByteArray());
        }
      }
    }
    return FileTree.find(folder, ".jar");
  }

  static long countLines(List<Path> files) throws IOException {
    long lines = 0;
    for (Path file : files) {
      for (byte character : Files.readAllBytes(file)) {
        lines += character == '\n' ? 1 : 0;
      }
    }
    return lines;
  }
}
