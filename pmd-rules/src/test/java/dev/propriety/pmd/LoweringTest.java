package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model that PMD's tree gives. */
class LoweringTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @Test
  void agreesWithTheClassFile() throws IOException {
    project.source(
        "Outer",
        """
        import java.util.*;
        public class Outer<T extends Number & Comparable<T>> extends ArrayList<T> {
          static final int LIMIT = 2 * 3;
          static final Integer BOXED = 1;
          @interface Mark { String value(); String[] more(); }
          @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Use {}
          @Mark(value = "a" + LIMIT, more = {"b", "c"}) private @Use T[] values;
          private int[] counts[] = {{LIMIT}}, total = new int[LIMIT];
          @Use T[] rows()[] { return null; }
          <E extends T> @Use E pick(Map.Entry<E, T> pair) { return rows() == null ? null : pair.getKey(); }
          interface Copyable {
            Object clone();
            private Object hidden() {
              class Local { Object self() { return Copyable.this; } }
              return new Local();
            }
          }
          record Range(int low, String... names) { Range { low = Math.abs(low); } }
          class Inner extends Outer<T> {
            Object read(Copyable copyable) {
              modCount = size() + BOXED;
              Outer.this.values = values.clone();
              return copyable.clone();
            }
          }
          Object create(T first, int count) {
            final char letter = 'a';
            first.compareTo(first);
            String.format("%d", count, letter);
            forEach(each -> add(first));
            super.clear();
            new Inner();
            return new ArrayList<Object>(count) { int own = LIMIT; };
          }
        }
        """);
    Map<String, TypeDecl> types = project.compile().types();
    TypeSource compiled = new ClassFileTypes(project::classFile, new Strict());

    assertThat(types).hasSize(8);
    for (TypeDecl type : types.values()) {
      assertThat(describe(type))
          .containsExactlyInAnyOrderElementsOf(describe(compiled.find(type.name())));
    }
  }

  @Test
  void unresolvedCodeIsUnknown() throws IOException {
    project.source(
        "Shop",
        """
        import gone.Base;
        class Shop extends Base {
          void open(gone.Door door) {
            inherited = door.frame.width + 1 / 0;
            door.swing(Missing.ANGLE, () -> close());
            for (var key : door.keys()) { new Lock(key) {}; }
          }
        }
        """);

    TypeDecl shop = project.types().get("Shop");

    assertThat(shop.superclass()).isEqualTo("gone.Base");
    assertThat(Steps.of(shop, "open"))
        .contains("?#swing(?,?) [parameter 0, FieldRead, Closure]", "?#close() [Shop.this]");
  }

  @Test
  void lowersPatternsAndStatementsBeforeSuper() throws IOException {
    project.source(
        "Shape",
        """
        class Shape extends Exception {
          record Point(int x, Object y) { public int x() { return x; } }
          Object kept;
          Shape(String name) { String trimmed = name.trim(); super(trimmed); }
          void keep(Object value) {
            switch (value) {
              case Point(int x, String y) when x > 0 -> kept = y;
              case Integer _, Long _ -> kept = 1;
              case null, default -> kept = value;
            }
          }
        }
        """);

    TypeDecl shape = project.types().get("Shape");

    assertThat(Steps.of(shape, "<init>"))
        .containsExactly(
            "java.lang.String#trim() [parameter 0]",
            "java.lang.Exception#<init>(java.lang.String) [Shape.this, Call]");
    assertThat(Steps.of(shape, "keep"))
        .containsExactly(
            "Shape$Point#x() [parameter 0]",
            "Shape$Point#y() [parameter 0]",
            "Shape.kept [Shape.this, Call]",
            "Shape.kept [Shape.this, 1]",
            "Shape.kept [Shape.this, parameter 0]");
  }

  @Test
  void namesACompactSourceFileAsJavacDoes() throws IOException {
    project.source("Script", "int runs; class Step { void run() { runs = 1; } } void main() {}");

    Map<String, TypeDecl> types = project.types();

    assertThat(types).containsOnlyKeys("Script", "Script$Step");
    assertThat(Steps.of(types.get("Script$Step"), "run"))
        .containsExactly("Script.runs [Script.this, 1]");
  }

  private static List<String> describe(TypeDecl type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.kind() + " " + type.superclass() + type.interfaces() + type.modifiers());
    for (FieldDecl field : type.fields()) {
      lines.add(field + " " + field.type() + " " + field.modifiers());
      field.annotations().forEach(each -> lines.add(each.type() + new TreeMap<>(each.strings())));
    }
    for (MethodDecl method : type.methods()) {
      // Source gives no body to a record's toString() and the like.
      boolean bodiless = method.has(Declaration.IMPLICIT) && method.isFinal();
      lines.add(method + method.returnType() + (bodiless ? "" : Steps.of(method.body())));
    }
    return lines;
  }

  private static final class Strict implements Diagnostics {
    @Override
    public void noticeOnce(String topic, String text) {
      throw new AssertionError(text);
    }

    @Override
    public void internalError(String text, Throwable cause) {
      throw new AssertionError(text, cause);
    }
  }
}
