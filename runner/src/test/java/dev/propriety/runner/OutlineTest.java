package dev.propriety.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  private final Outline outline =
      Outline.of(
          """
          package a.b;
          class Outer {
            int first, second;
            Outer() {}
            static { }
            class Inner { void one() { } void two() { } }
          }
          """);

  @ParameterizedTest
  @CsvSource({
    "2, 1, a.b.Outer, ''",
    "3, 7, a.b.Outer, first",
    "3, 14, a.b.Outer, second",
    "4, 3, a.b.Outer, <init>",
    "5, 10, a.b.Outer, <clinit>",
    "6, 22, a.b.Outer$Inner, one",
    "6, 37, a.b.Outer$Inner, two"
  })
  void namesTheMemberAtAPosition(int line, int column, String type, String member) {
    assertThat(outline.placeOf(line, column)).isEqualTo(new Outline.Place(type, member));
  }

  @Test
  void givesAFieldTheLineThatAClassFileLacks() {
    Path file = Path.of("Outer.java");

    assertThat(
            outline.lineOf(new Finding(Analyzer.SPOTBUGS, "R", file, 4, "a.b.Outer", "first", "")))
        .isEqualTo(3);
  }
}
