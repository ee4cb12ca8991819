package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CloseFieldFixTest extends FixTestBase {
  CloseFieldFixTest() {
    super("PublicMutableField");
  }

  @Test
  void addsFinalWhereNothingAssignsTheFieldAgain() throws IOException {
    project.source(
        "Reader.java", "class Reader { int size = new Subject().size + Subject.limit; }");
    given(
        """
        public class Subject {
          public static int limit = 3;
          public /* set once */ int size;
          public Subject() { this(1); }
          public Subject(int size) { this.size = size; }
        }
        """);
    assertThat(fixed())
        .contains("public static final int limit = 3;", "public /* set once */ final int size;");
  }

  @Test
  void encapsulatesWhatOnlyItsOwnClassUses() throws IOException {
    given(
        """
        public class Subject {
          public boolean open;
          public int count;

          public int getCount() { return count; }

          void use() { open = ++count > 0; }
        }
        """);
    assertThat(fixed())
        .contains(
            "private boolean open;",
            "private int count;",
            "\n\n  public boolean isOpen() {\n    return open;\n  }\n",
            "\n\n  public void setCount(int count) {\n    this.count = count;\n  }\n")
        .containsOnlyOnce("getCount()");
  }

  @Test
  void noFixWhereOtherCodeWouldBreak() throws IOException {
    project.source(
        "Other.java",
        """
        class Other extends Subject {
          String getLabel() { return ""; }
          void use(Subject subject) {
            subject.written = sometimes + early;
            while (Subject.running) { Thread.onSpinWait(); }
            subject.toString();
          }
        }
        """);
    assertNoFix(
        """
        public class Subject {
          public int written = 1; // no fix
          public static boolean running = true; // no fix
          public int sometimes; // no fix
          public int early; // no fix
          public int x, y; // no fix
          public String label; // no fix
          public Subject() {
            if (early == 0) sometimes = 1;
            early = 1;
          }
        }
        """);
  }

  @Test
  void noFixWhenOtherFilesCannotBeRead() throws IOException {
    project.javacOptions("-XDcompilePolicy=byfile");
    assertNoFix("public class Subject { public int size = 1; } // no fix");
  }
}
