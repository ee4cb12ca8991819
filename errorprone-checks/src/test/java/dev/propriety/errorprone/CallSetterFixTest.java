package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CallSetterFixTest extends FixTestBase {
  CallSetterFixTest() {
    super("SetterBypassed");
  }

  @Test
  void theFixedCodeIsChecked() throws Exception {
    given(
        """
        public class Subject {
          private int balance = 5;
          public void setBalance(int balance) {
            if (balance < 0) throw new IllegalArgumentException();
            this.balance = balance;
          }
          public void withdraw(int amount, int fee) { balance -= amount + fee; }
          public static String run() {
            Subject account = new Subject();
            account.withdraw(1, 1);
            try {
              account.withdraw(3, 1);
            } catch (IllegalArgumentException e) {
              return "rejected at " + account.balance;
            }
            return "accepted at " + account.balance;
          }
        }
        """);
    assertThat(project.run("Subject")).isEqualTo("accepted at -1");
    assertThat(fixed()).contains("{ setBalance(balance - (amount + fee)); }");
    assertThat(project.run("Subject")).isEqualTo("rejected at 3");
  }

  @Test
  void keepsQualifiersAndComments() throws IOException {
    given(
        """
        public class Subject {
          private long size;
          public void setSize(long size) {
            if (size < 0) throw new IllegalArgumentException();
            this.size = size;
          }
          public void resize(int size) { this.size = /* in bytes */ size; /* done */ }
          public void shrink() { --size; }
          public void scale(int shift) { this.size <<= shift; }
          public void grow(int times) { for (int i = 0; i < times; size--) { i++; } }
          public class Handle {
            public void apply(long wanted) { size = wanted; }
          }
        }
        """);
    assertThat(fixed())
        .contains(
            "{ this.setSize(/* in bytes */ size); /* done */ }",
            "{ setSize(size - 1); }",
            "{ this.setSize(this.size << shift); }",
            "i < times; setSize(size - 1))",
            "{ setSize(wanted); }");
  }

  @Test
  void noFixWhereTheCallWouldNotMeanTheSame() throws IOException {
    assertNoFix(
        """
        public class Subject {
          private int size;
          private byte level;
          private String name;
          public void setSize(int size) {
            if (size < 0) throw new IllegalArgumentException();
            this.size = size;
          }
          public void setLevel(byte level) {
            if (level < 0) throw new IllegalArgumentException();
            this.level = level;
          }
          public void setName(String name) throws java.io.IOException {
            if (name.isEmpty()) throw new java.io.IOException();
            this.name = name;
          }
          public int valueUsed(int n) { return size = n; } // no fix
          public void narrows(double by) { size *= by; } // no fix
          public void narrowsByte() { level--; } // no fix
          public void checkedException(String text) { name = text; } // no fix
          public java.util.function.IntUnaryOperator lambda() { return n -> size = n; } // no fix
          public class Inner {
            void setSize(int other) {}
            public void hidden(int n) { size = n; } // no fix
          }
        }
        """);
  }

  @Test
  void noFixWhereAnOverloadWouldBeChosen() throws IOException {
    assertNoFix(
        """
        public class Subject {
          private int size;
          public void setSize(int size) {
            if (size < 0) throw new IllegalArgumentException();
            this.size = size;
          }
          public void setSize(char code) { throw new UnsupportedOperationException(); }
          public void read(char digit) { size = digit; } // no fix
        }
        """);
  }
}
