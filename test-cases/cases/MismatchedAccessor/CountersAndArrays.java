package mismatchedaccessor;

import java.util.concurrent.atomic.AtomicLong;

public class CountersAndArrays {
  static class Traffic {
    private final AtomicLong sent = new AtomicLong();
    private final AtomicLong received = new AtomicLong();

    void count(int out, int in) {
      sent.addAndGet(out);
      received.addAndGet(in);
    }

    long getSent() {
      return sent.get();
    }

    long getReceived() {
      return sent.get(); // finding: MismatchedAccessor "ignores 'received'"
    }
  }

  static class Login {
    private String user;
    private char[] secret = new char[0];

    void setCredentials(String user, char[] secret) {
      this.user = user; // finding: MismatchedAccessor "second argument"
    }

    char[] revealed() {
      return secret.clone();
    }
  }

  static class Scanner {
    private String name;
    private char[] buffer = new char[8];

    void setSource(String name, char[] hint) {
      this.name = name;
    }

    char read() {
      buffer[0] = name.charAt(0);
      return buffer[0];
    }
  }
}
