package dev.propriety.corpus.seeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SitesTest {
  @TempDir Path folder;

  @Test
  void aSetterCallBecomesAWriteWhereACheckOrAnEventIsLost() throws IOException {
    String source =
        """
        class A {
          int size; int colour; int plain;
          void setSize(int size) { if (size < 0) throw new Error(); this.size = size; }
          void setColour(int value) { setColour(value, true); }
          void setColour(int value, boolean tell) { colour = value; if (tell) fireChange(); }
          void setPlain(int value) { plain = value; }
          A(int n) { setSize(n); setColour(n); }
          void grow(int n) { this.setSize(n + 1); setSize(-1); setSize(MAX); setPlain(n); }
          void reset(A other) { setColour(0); setColour(0, false); other.setColour(0); }
          void paint(int n) { setColour(n); fireChange(); }
        }
        """;
    assertThat(faultyLines(Fault.SETTER_CALL, source))
        .containsExactly(
            "A(int n) { this.size = n; setColour(n); }",
            "void grow(int n) { this.size = n + 1; setSize(-1); setSize(MAX); setPlain(n); }",
            "void reset(A other) { this.colour = 0; setColour(0, false); other.setColour(0); }");
  }

  @Test
  void theOnlyCallOfALazyGetterBecomesARead() throws IOException {
    String source =
        """
        class A {
          String text; String key; String early;
          A() { early = ""; }
          String getText() { if (text == null) text = load(); return text; }
          String key() { String k = key; return k == null ? key = load() : k; }
          String getEarly() { if (early == null) early = load(); return early; }
          int length() { return getText().length() + getEarly().length(); }
          int hash() { return key().hashCode(); }
          String twice() { return getText() + getText(); }
          void warm() { getText(); }
        }
        """;
    assertThat(faultyLines(Fault.LAZY_CALL, source))
        .containsExactly(
            "int length() { return this.text.length() + getEarly().length(); }",
            "int hash() { return this.key.hashCode(); }");
  }

  @Test
  void aFieldIsDroppedOnlyIfTheConstructorStaysACopy() throws IOException {
    String source =
        """
        class A {
          int x; final int y; transient int z; int own;
          A(A other) { x = other.getX(); y = other.y; z = other.z; own = 0; }
          static class B { int x; B(B other) { x = other.x; } }
        }
        """;
    assertThat(faultyLines(Fault.DROPPED_FIELD, source))
        .containsExactly("A(A other) { {} y = other.y; z = other.z; own = 0; }");
  }

  @Test
  void aDeepCopyIsRemovedOnlyIfTheClassChangesTheValue() throws IOException {
    String source =
        """
        class A {
          int[] cells; int[] fixed; List<A> parts;
          A(A other) {
            cells = other.cells == null ? null : other.cells.clone();
            fixed = other.fixed.clone();
          }
          public A clone() {
            A copy = (A) super.clone();
            copy.parts = new ArrayList<>(parts); return copy;
          }
          void change(int[] fixed) { cells[0] = 1; parts.add(this); fixed[0] = 1; }
        }
        """;
    assertThat(faultyLines(Fault.DEEP_COPY, source))
        .containsExactly("cells = other.cells;", "{} return copy;");
  }

  @Test
  void anAccessorGetsASiblingOfTheSameType() throws IOException {
    String source =
        """
        class A {
          final int id; int width; int height; String name;
          int getWidth() { return width; }
          void setHeight(int height) { this.height = height; }
          int getHeight() { check(height); return height; }
          int getSize() { return width; }
          String getName() { return name; }
        }
        """;
    assertThat(faultyLines(Fault.SWAPPED_FIELD, source))
        .containsExactly(
            "int getWidth() { return this.id; }",
            "void setHeight(int height) { this.width = height; }");
  }

  @Test
  void aChangeIsLeftInACopy() throws IOException {
    String source =
        """
        class A {
          int[] cells; int[] live;
          int[] getCells() { return cells.clone(); }
          int[] getLive() { return live; }
          void clear() { cells[0] = 0; live[0] = 0; }
          static class B {
            void lost(A a) { int[] c = a.getCells(); c[0] = 1; a.setCells(c); }
            void kept(A a) { int[] c = a.getLive(); c[0] = 1; a.setLive(c); }
            int[] used(A a) { int[] c = a.getCells(); c[0] = 1; a.setCells(c); return c; }
          }
        }
        """;
    assertThat(faultyLines(Fault.WRITE_BACK, source))
        .containsExactly("void lost(A a) { int[] c = a.getCells(); c[0] = 1; {} }");
    assertThat(faultyLines(Fault.CHANGED_COPY, source))
        .containsExactly("void clear() { getCells()[0] = 0; live[0] = 0; }");
  }

  @Test
  void aBuilderLosesASettingInEitherDirection() throws IOException {
    String source =
        """
        class A {
          final int x; String y;
          A(Builder b) { x = b.x; y = b.y; }
          Builder toBuilder() { return new Builder().x(x).y(y).z(1); }
          static class Builder {
            int x; String y;
            Builder(A a) { x = a.x; y = a.getY(); }
            A build() { return new A(this); }
          }
          static class BBuilder {
            long set; long fixed; long twice;
            void all(long n) { set = n; twice = twice + n; }
            B build() { return new B(set, fixed, twice); }
          }
        }
        """;

    assertThat(faultyLines(Fault.LOST_SETTING, source))
        .containsExactly(
            "A(Builder b) { x = ((int) 0); y = b.y; }",
            "A(Builder b) { x = b.x; {} }",
            "Builder toBuilder() { return new Builder().x(x).z(1); }",
            "Builder toBuilder() { return new Builder().y(y).z(1); }",
            "Builder(A a) { {} y = a.getY(); }",
            "Builder(A a) { x = a.x; {} }",
            "B build() { return new B(((long) 0), fixed, twice); }");
  }

  @Test
  void aSetterUsesAConstantInPlaceOfItsArgument() throws IOException {
    String source =
        """
        class A {
          int from; int to;
          public void setOpen(boolean open) { super.setOpen(open); }
          public void setRange(int a, int b) { check(a); from = a; to = b; }
          public void setFrom(int a) { from = a; }
          public void setOther(A other, int a) { other.setFrom(a); }
        }
        """;

    assertThat(faultyLines(Fault.DROPPED_ARGUMENT, source))
        .containsExactly(
            "public void setOpen(boolean open) { super.setOpen(false); }",
            "public void setRange(int a, int b) { check(a); from = a; to = ((int) 0); }");
  }

  @Test
  void theLinesAfterAFaultKeepTheirNumbers() {
    Seed seed = new Seed(Fault.DROPPED_FIELD, folder, 1, "<init>", "x", 0, 8, "{}");
    assertThat(seed.applyTo("x =\n  1;\nnext")).isEqualTo("{}\n\nnext");
  }

  private List<String> faultyLines(Fault fault, String source) throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), source);
    return Sites.in(List.of(file), UTF_8).stream()
        .filter(seed -> seed.fault() == fault)
        .map(seed -> seed.applyTo(source).lines().toList().get(seed.line() - 1).strip())
        .toList();
  }
}
