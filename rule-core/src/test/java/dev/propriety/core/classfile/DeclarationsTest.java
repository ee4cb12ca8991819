package dev.propriety.core.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.flow.BodyText;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationsTest {
  private static final String INITIALISERS =
      """
      class A {
        int early = 1;
        int given;
        A() {
          given = 3;
        }
        A(int i) {
          given = i;
        }
        int late = 2;
        static Object shared = new Object();
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none"})
  void initialisersAreToldFromConstructorCode(String debug) {
    for (MethodDecl constructor : Compiled.of(INITIALISERS, debug).type("A").constructors()) {
      assertThat(BodyText.of(constructor.body()))
          .map(op -> op.replaceAll("\\(.*", ""))
          .containsExactly(
              "call <init>", "initialise early", "initialise late", "write given", "Return");
    }
  }

  @Test
  void fieldIsAtItsInitialiser() {
    assertThat(Compiled.of(INITIALISERS).type("A").fields())
        .map(field -> field.position().line())
        .containsExactly(2, 0, 10, 11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void nestingIsAsInTheSource(String release) {
    Compiled compiled =
        Compiled.of(
            """
        class A {
          private static class Member { private Member() {} }
          Runnable m(Thread.State s) {
            class Local {}
            switch (s) { case NEW: new Member(); }
            return () -> new Object() {};
          }
        }
        """,
            "--release",
            release);
    assertThat(compiled.type("A").nestedTypes()).containsExactly("A$1", "A$1Local", "A$Member");
    assertThat(compiled.type("A").methods()).map(MethodDecl::name).containsExactly("<init>", "m");
    TypeDecl member = compiled.type("A$Member");
    assertThat(member.isPrivate() && member.isStatic()).isTrue();
    assertThat(member.constructors()).hasSize(1);
    assertThat(compiled.type("A$1Local").details().simpleName()).isEqualTo("Local");
    assertThat(compiled.method("A$1Local", "<init>").parameterTypes()).isEmpty();
    TypeDetails anonymous = compiled.type("A$1").details();
    assertThat(anonymous.nesting()).isEqualTo(TypeDetails.Nesting.ANONYMOUS);
    assertThat(anonymous.enclosingMethod()).isEqualTo(compiled.method("A", "m").ref());
    assertThat(anonymous.fields()).isEmpty();
  }

  @Test
  void localClassInAStaticMethodHasNoOuterInstance() {
    Compiled compiled = Compiled.of("class A { static void m() { class L { L(A a) {} } } }");
    assertThat(compiled.method("A$1L", "<init>").parameterTypes()).containsExactly("A");
  }

  @Test
  void impliedMembersAreMarked() {
    Compiled compiled =
        Compiled.of(
            """
        record R(int x, int y) {
          public int y() {
            return y;
          }
        }
        class Implied {
          int n = 1;
        }
        class Written {
          int n = 1;
          Written() {}
        }
        """);
    assertThat(implied(compiled.type("R")))
        .containsExactlyInAnyOrder("<init>", "x", "toString", "hashCode", "equals");
    assertThat(compiled.type("R").kind()).isEqualTo(TypeDetails.Kind.RECORD);
    assertThat(implied(compiled.type("Implied"))).containsExactly("<init>");
    assertThat(compiled.type("Implied").position().line()).isEqualTo(6);
    assertThat(implied(compiled.type("Written"))).isEmpty();
  }

  private static List<String> implied(TypeDecl type) {
    return type.methods().stream()
        .filter(method -> method.has(Declaration.IMPLICIT))
        .map(MethodDecl::name)
        .toList();
  }

  @Test
  void annotationsKeepTheirStrings() {
    FieldDecl field =
        Compiled.of(
                """
        @interface Note { String one(); String[] many(); int other(); }
        class A { @Note(one = "a", many = {"b", "c"}, other = 1) int n; }
        """)
            .type("A")
            .field("n");
    assertThat(field.annotation("Note").strings())
        .hasSize(2)
        .containsEntry("one", List.of("a"))
        .containsEntry("many", List.of("b", "c"));
  }

  @Test
  void stubsAndNativeMethodsHaveNoBody() {
    Compiled compiled =
        Compiled.of(
            """
        class A {
          native int a();
          int b() { throw new RuntimeException("Stub!"); }
          int c() { throw null; }
        }
        """);
    assertThat(List.of("a", "b", "c")).allMatch(name -> compiled.body("A", name) == null);
  }

  @Test
  void genericOverrideHidesTheInheritedBody() {
    Compiled compiled =
        Compiled.of(
            """
        class Base<T> { void put(T value) {} }
        class Narrow extends Base<String> { @Override void put(String value) {} }
        class Overload extends Base<String> { void put(int value) {} }
        """);
    Program program = new Program(compiled.types);
    MethodRef put = compiled.method("Base", "put").ref();
    assertThat(program.methodOn("Narrow", put)).isNull();
    assertThat(program.methodOn("Overload", put)).isSameAs(compiled.method("Base", "put"));
  }
}
