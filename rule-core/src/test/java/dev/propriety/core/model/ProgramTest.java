package dev.propriety.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.classfile.Compiled;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private final Compiled compiled =
      Compiled.of("class A extends java.util.ArrayList<String> {} class B extends A {}");
  private final List<String> read = new ArrayList<>();
  private final Program program =
      new Program(
          name -> {
            read.add(name);
            return compiled.types.find(name);
          });

  @Test
  void subtypesAreFoundWithinAndAcrossTheBorderOfTheJdk() {
    assertThat(program.isSubtype("B", "A")).isTrue();
    assertThat(program.isSubtype("B", "java.util.List")).isTrue();
    assertThat(program.isSubtype("java.util.ArrayList", "java.util.List")).isTrue();
    assertThat(program.isSubtype("A", "B")).isFalse();
  }

  @Test
  void noClassIsReadToSeeThatTheJdkExtendsNoLibrary() {
    assertThat(program.isSubtype("java.util.ArrayList", "A")).isFalse();
    assertThat(read).isEmpty();
  }
}
