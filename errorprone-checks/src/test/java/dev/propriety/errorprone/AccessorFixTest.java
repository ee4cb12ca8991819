package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class AccessorFixTest extends FixTestBase {
  AccessorFixTest() {
    super("MismatchedAccessor");
  }

  @Test
  void usesTheRightField() throws IOException {
    given(
        """
        public class Subject {
          private int width;
          private int height;
          private int depth;
          public int getWidth() { return width; }
          public int getHeight() { return /* sibling */ this.width; }
          public void setWidth(int width) { this.width = width; }
          public void setHeight(int height) { width = height; }
          public void setDepth(int width) { this.width = width; }
        }
        """);
    assertThat(fixed())
        .contains(
            "{ return /* sibling */ this.height; }",
            "setHeight(int height) { this.height = height; }",
            "setDepth(int width) { this.depth = width; }");
  }

  @Test
  void storesTheArgument() throws IOException {
    given(
        """
        public class Subject {
          private String name;
          private String city;
          private String street;
          private String country;
          public void setName(String name) { name = name; }
          public void setCity(String value) { this.city = city; }
          public void setStreet(String street) {}
          public Subject setCountry(String country) {
            return this;
          }
        }
        """);
    assertThat(fixed())
        .contains(
            "{ this.name = name; }",
            "{ this.city = value; }",
            "street) {\n    this.street = street;\n  }",
            "this.country = country;\n    return this;");
  }

  @Test
  void noFixWhereTheStoreHasNoClearPlace() throws IOException {
    assertNoFix(
        """
        public class Subject {
          private String name;
          public void setName(String name) { System.gc(); } // no fix
        }
        """);
  }
}
