package dev.propriety.core.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class LoweringTest {
  /** Lowers {@code A.m}, which must look the same for old and new class files. */
  private static List<String> lower(String members) {
    return lowerIn("A", "m", members);
  }

  private static List<String> lowerIn(String type, String method, String members) {
    String source = "import java.util.*; import java.util.function.*; class A { " + members + " }";
    List<String> current = Compiled.of(source).ops(type, method);
    assertThat(Compiled.of(source, "--release", "8").ops(type, method)).isEqualTo(current);
    return current;
  }

  @Test
  void allocationIsOneStepAcrossBranches() {
    assertThat(lower("Object m(boolean b, long x) { return new Date(b ? x : 2L); }"))
        .containsExactly("if EQUAL(p0, 0)", "new Date(merge(p1, 2))", "Return(%1)");
  }

  @Test
  void wideComparisonIsOneBranch() {
    assertThat(lower("long n; void m(double d) { if (d < n) n++; }"))
        .containsExactly(
            "read n(A.this)",
            "if GREATER_OR_EQUAL(p0, %0)",
            "read n(A.this)",
            "ADD(%2, 1)",
            "write n(A.this, %3)",
            "Return()");
  }

  @Test
  void castsBoxingAndMonitorsVanish() {
    assertThat(lower("Long m(Object o) { synchronized (o) { return (long) (Integer) o; } }"))
        .containsExactly("Return(p0)");
  }

  @Test
  void loopVariableMerges() {
    assertThat(lower("void m(int[] a) { for (int i = 9; i > 0; i--) a[i] = 0; }"))
        .containsExactly(
            "if LESS_OR_EQUAL(merge(9, %2), 0)",
            "ArrayWrite(p0, merge(9, %2), 0)", "SUBTRACT(merge(9, %2), 1)", "Return()");
  }

  @Test
  void concatenationIsOneComputation() {
    assertThat(lower("String m(Object o, int i) { return \"a\" + o + (i > 0 ? i : 1); }"))
        .containsExactly("if LESS_OR_EQUAL(p1, 0)", "CONCAT(p0, merge(p1, 1))", "Return(%1)");
  }

  @Test
  void builderThatIsKeptStays() {
    assertThat(
            lower(
                "Object b; String m() { return ((StringBuilder) (b = new StringBuilder())).append(1).toString(); }"))
        .containsExactly(
            "new StringBuilder()",
            "write b(A.this, %0)",
            "call append(%0, 1)",
            "call toString(%2)",
            "Return(%3)");
  }

  @Test
  void lambdasCaptureLocalsButNotThis() {
    assertThat(
            lower(
                "long n; Object m(long k) { return (LongConsumer & java.io.Serializable) v -> n = k + v; }"))
        .containsExactly("lambda(p0) [ADD(c0, p0), write n(A.this, %0), Return()]", "Return(%0)");
  }

  @Test
  void boundReferenceHasNoNullCheck() {
    assertThat(lower("Runnable m(List<?> list) { return list::clear; }"))
        .containsExactly("reference java.util.List#clear()(p0)", "Return(%0)");
  }

  @Test
  void nestedClassesReachPrivateMembersDirectly() {
    String members =
        "private long n; private void f(long x) {} class B { class C { void m() { n += 2; f(n++); } } }";
    assertThat(lowerIn("A$B$C", "m", members))
        .containsExactly(
            "read n(A.this)",
            "ADD(%0, 2)",
            "write n(A.this, %1)",
            "read n(A.this)",
            "ADD(%3, 1)",
            "write n(A.this, %4)",
            "call f(A.this, %3)",
            "Return()");
  }

  @Test
  void qualifiedSuperCallIsSeenThroughItsAccessor() {
    assertThat(lowerIn("A$B", "m", "class B { int m() { return A.super.hashCode(); } }"))
        .containsExactly("super hashCode(A.this)", "Return(%0)");
  }

  @Test
  void hiddenConstructorArgumentsComeLast() {
    String members =
        "int n; Object m(String s) { class L { private L(int i) { n = i + s.length(); } } return new L(7); }";
    assertThat(lower(members)).containsExactly("new 1L(7, A.this, p0)", "Return(%0)");
    assertThat(lowerIn("A$1L", "<init>", members))
        .containsExactly(
            "call <init>(1L.this)",
            "call length(?)",
            "ADD(p0, %1)",
            "write n(A.this, %2)",
            "Return()");
  }

  @Test
  void enumConstructorsLoseNameAndOrdinal() {
    String members = "enum E { X(5); final int n; E(int n) { this.n = n; } }";
    assertThat(lowerIn("A$E", "<init>", members))
        .containsExactly("call <init>(E.this)", "write n(E.this, p0)", "Return()");
    assertThat(lowerIn("A$E", "<clinit>", members))
        .containsExactly("new E(5)", "initialise X(%0)", "Return()");
  }

  @Test
  void assertionsLeaveNoFieldBehind() {
    String members = "void m(boolean b) { assert b; }";
    assertThat(lower(members)).startsWith("if NOT_EQUAL(?, 0)");
    assertThat(lowerIn("A", "<clinit>", members)).containsExactly("Return()");
  }

  @Test
  void switchesHaveTheirWrittenSelector() {
    assertThat(lower("void m(Thread.State s) { switch (s) { case NEW: case BLOCKED: return; } }"))
        .containsExactly("switch java.lang.Thread$State(p0) cases 2", "Return()", "Return()");
    assertThat(lower("void m(String s) { switch (s) { case \"a\": return; } }"))
        .containsExactly("switch null(p0) cases 1", "Return()", "Return()");
  }

  @Test
  void handlerSeesEveryValueThatAVariableHad() {
    assertThat(
            lower(
                "int m() { int i = 1; try { m(); i = 2; m(); } catch (Error | RuntimeException e) { return i; } return 0; }"))
        .contains("caught [java.lang.Error, java.lang.RuntimeException]", "Return(merge(1, 1, 2))");
  }

  @Test
  void resourceIsClosedInAFinallyBlock() {
    assertThat(lower("void m(Scanner in) { try (Scanner s = in) { s.next(); } }"))
        .contains("caught []")
        .noneMatch(op -> op.contains("Throwable") || op.contains("addSuppressed"));
  }

  @Test
  void allocationSurvivesBeingParkedInLocals() {
    Compiled compiled =
        Compiled.of(
            """
        class A {
          Object m(int i) {
            return new java.util.Date(switch (i) {
              default -> { try { yield 1 / i; } catch (Error e) { yield 2; } }
            });
          }
        }
        """);
    assertThat(compiled.ops("A", "m")).contains("new Date(merge(%1, 2))");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void patternSwitchHasNoLoopAndNoHandler() {
    Body body =
        Compiled.of(
                """
        class A {
          record R(int x) {}
          int m(Object o) {
            return switch (o) { case String s when s.isEmpty() -> 1; case R(int x) -> x; default -> 0; };
          }
        }
        """)
            .body("A", "m");
    assertThat(BodyText.of(body)).startsWith("switch java.lang.Object(p0) cases 2");
    assertThat(body.blocks())
        .allSatisfy(
            block ->
                assertThat(block.allSuccessors()).allMatch(next -> next.index() > block.index()));
  }

  @Test
  void operationsAreAtTheirSourceLines() {
    Body body =
        Compiled.of(
                """
        class A {
          static String s;
          String t;
          void m(boolean b) {
            t = s.trim()
                .intern()
                .concat(t);
            s = b
                ? "x"
                : "y";
            throw new Error(
                t.trim());
          }
        }
        """)
            .body("A", "m");
    assertThat(body.ops())
        .map(op -> op.position().line() + " " + BodyText.describe(op).replaceAll("\\(.*", ""))
        .containsExactly(
            "5 read s",
            "5 call trim",
            "6 call intern",
            "7 read t",
            "7 call concat",
            "5 write t",
            "8 if EQUAL",
            "8 write s",
            "12 read t",
            "12 call trim",
            "11 new Error",
            "11 Throw");
  }

  @Test
  void innerConstructorStartsAtItsFirstStatement() {
    Compiled compiled = Compiled.of("class A {\n class B {\n B() {\n super();\n }\n }\n }");
    assertThat(compiled.body("A$B", "<init>").start().line()).isEqualTo(4);
  }
}
