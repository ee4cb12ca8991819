package dev.propriety.core.facts.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.classfile.Compiled;
import dev.propriety.core.flow.Body;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class NestTest {
  private final Compiled compiled =
      Compiled.of("class A { static class B { int size; void grow() { size++; } } }");

  @Test
  void aNestWhoseCodeCanBeReadIsComplete() {
    Program program = new Program(compiled.types);

    assertThat(nestOfA(program).isComplete()).isTrue();
  }

  @Test
  void afterACrashInLoweringTheOtherBodiesCountAndTheNestIsIncomplete() {
    TypeDecl crashing = new CrashingType();
    Program program = new Program(name -> name.equals("A") ? crashing : compiled.types.find(name));
    Nest nest = nestOfA(program);
    FieldDecl size = program.type("A$B").field("size");

    assertThatThrownBy(() -> nest.writesOf(size)).hasMessage("crash");
    assertThat(nest.writesOf(size)).hasSize(1);
    assertThat(nest.isComplete()).isFalse();
  }

  private static Nest nestOfA(Program program) {
    return new Nests(program, new Codes()).of(program.type("A"));
  }

  /** Stands in for {@code A}, with one method that no front end can lower. */
  private static final class CrashingType extends TypeDecl {
    CrashingType() {
      super("A", "java.lang.Object", List.of());
    }

    @Override
    protected TypeDetails load() {
      MethodRef ref = new MethodRef("A", "run", List.of(), "void");
      MethodDecl method =
          new MethodDecl(this, ref, 0, List.of(), List.of()) {
            @Override
            protected Body lower() {
              throw new IllegalStateException("crash");
            }

            @Override
            public Position position() {
              return Position.NONE;
            }
          };
      return new TypeDetails(
          "A",
          TypeDetails.Kind.CLASS,
          TypeDetails.Nesting.TOP_LEVEL,
          0,
          null,
          null,
          List.of("A$B"),
          List.of(),
          List.of(),
          List.of(),
          List.of(method),
          Position.NONE);
    }
  }
}
