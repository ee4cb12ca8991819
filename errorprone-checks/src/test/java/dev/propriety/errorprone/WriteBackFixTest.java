package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WriteBackFixTest extends FixTestBase {
  WriteBackFixTest() {
    super("LostMutation");
  }

  @BeforeEach
  void addShape() throws IOException {
    project.source(
        "lib/Shape.java",
        """
        package lib;
        import java.awt.Point;
        import java.util.*;
        public class Shape {
          private Point origin = new Point();
          private List<String> tags = new ArrayList<>(List.of("b", "a"));
          private byte[] key = {1};
          private Date made = new Date();
          public Point getOrigin() { return new Point(origin); }
          public void setOrigin(Point origin) { this.origin = new Point(origin); }
          public List<String> getTags() { return new ArrayList<>(tags); }
          public void setTags(List<String> tags) { this.tags = new ArrayList<>(tags); }
          public byte[] getKey() { return key.clone(); }
          public void setKey(byte[] key) { this.key = key.clone(); }
          public Date getMade() { return new Date(made.getTime()); }
          public void setMade(Date made) throws Exception { this.made = new Date(made.getTime()); }
          @Override public String toString() { return origin.x + "," + origin.y + tags + key[0]; }
        }
        """);
  }

  @Test
  void theChangesReachTheObjectAndEachExpressionRunsOnce() throws Exception {
    given(
        """
        import java.util.Collections;
        import lib.Shape;

        public class Subject {
          static final Shape SHAPE = new Shape();
          static int lookUps;
          static Shape find() {
            lookUps++;
            return SHAPE;
          }
          public static String run() {
            int origin = 4;
            SHAPE.getOrigin().x = origin; // moves right
            find().getOrigin().translate(0, 7);
            Collections.sort(SHAPE.getTags());
            if (origin > 0) SHAPE.getKey()[0]++;
            return SHAPE + " " + lookUps;
          }
        }
        """);
    assertThat(project.run("Subject")).isEqualTo("0,0[b, a]1 1");
    assertThat(fixed())
        .contains(
            "import java.awt.Point;",
            """
                Point origin2 = SHAPE.getOrigin();
                origin2.x = origin; // moves right
                SHAPE.setOrigin(origin2);
                Shape shape = find();
                Point origin3 = shape.getOrigin();
                origin3.translate(0, 7);
                shape.setOrigin(origin3);
                List<String> tags = SHAPE.getTags();
            """);
    assertThat(project.run("Subject")).isEqualTo("4,7[a, b]2 1");
  }

  @Test
  void aLocalIsWrittenBackAfterItsLastChange() throws Exception {
    given(
        """
        public class Subject {
          public static String run() {
            lib.Shape shape = new lib.Shape();
            var corner = shape.getOrigin();
            corner.x = 1;
            corner.y = 2; // both
            return shape.toString();
          }
        }
        """);
    assertThat(fixed()).contains("corner.y = 2; // both\n    shape.setOrigin(corner);\n");
    assertThat(project.run("Subject")).isEqualTo("1,2[b, a]1");
  }

  @Test
  void keepsLineEndsAndAvoidsATypeOfTheSameName() throws IOException {
    given(
        """
        public class Subject {
          static class Point {}
          void move(lib.Shape shape) {
            shape.getOrigin().x = 1;
          }
        }
        """
            .replace("\n", "\r\n"));
    assertThat(fixed())
        .contains("java.awt.Point origin = shape.getOrigin();\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void noFixWhereTheWriteBackHasNoSafePlace() throws IOException {
    assertNoFix(
        """
        import lib.Shape;
        public class Subject {
          Runnable lambda(Shape shape) {
            return () -> shape.getOrigin().translate(1, 1); // no fix
          }
          void checkedException(Shape shape) {
            shape.getMade().setTime(0); // no fix
          }
          void loopHeader(Shape shape) {
            for (int i = 0; i < 3; shape.getOrigin().translate(1, 1)) { i++; } // no fix
          }
          void earlyReturn(Shape shape, boolean done) {
            java.awt.Point origin = shape.getOrigin();
            if (done) { origin.x = 1; return; } // no fix
            shape.toString();
          }
        }
        """);
  }
}
