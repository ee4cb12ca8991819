package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HoistFixTest extends FixTestBase {
  HoistFixTest() {
    super("CopyInLoop");
  }

  @BeforeEach
  void addSeries() throws IOException {
    project.source(
        "Series.java",
        """
        public class Series {
          private final int[] values = {1, 2, 3};
          public int[] getValues() { return values.clone(); }
        }
        """);
  }

  @Test
  void callsTheGetterBeforeTheLoop() throws IOException {
    given(
        """
        public class Subject {
          int sum(Series series) {
            int values = 0;
            scan:
            for (int i = 0; i < series.getValues().length; i++) {
              values += series.getValues()[i]; // each
              if (values > 9) break scan;
            }
            return values;
          }
          int total(Series[] all) {
            int total = 0;
            for (Series each : all)
              for (int i = 0; i < 3; i++) total += each.getValues()[i];
            return total;
          }
        }
        """);
    assertThat(fixed())
        .contains(
            """
                int[] values2 = series.getValues();
                scan:
                for (int i = 0; i < values2.length; i++) {
                  values += values2[i]; // each
            """,
            "{ int[] values = each.getValues(); for (int i = 0; i < 3; i++) total += values[i]; }");
  }

  @Test
  void noFixWhereTheCallWouldLeaveItsTry() throws IOException {
    assertNoFix(
        """
        public class Subject {
          int sum(Series series, int count) {
            int sum = 0;
            for (int i = 0; i < count; i++) {
              try {
                sum += series.getValues()[i]; // no fix
              } catch (NullPointerException e) {
                sum--;
              }
            }
            return sum;
          }
        }
        """);
  }
}
