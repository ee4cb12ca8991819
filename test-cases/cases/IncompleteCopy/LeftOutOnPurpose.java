package incompletecopy;

class LeftOutOnPurpose {
  static class Step {
    String name;
    int weight;
    Step previous;
    int index;
    boolean dirty;
    Thread worker;

    Step(Step other) {
      name = other.name;
      weight = other.weight;
    }
  }

  static class Page {
    String title;
    String text;
    int index;

    Page(Page other) { // finding: IncompleteCopy "'index'"
      title = other.title;
      text = other.text;
    }
  }

  static class Session {
    String host;
    int port;
    String user;
    String locale;
    int timeout;
    long started;
    long finished;
    int sent;
    int received;

    Session(Session other) {
      host = other.host;
      port = other.port;
      user = other.user;
      locale = other.locale;
      timeout = other.timeout;
    }
  }

  static class Term {
    private String alias;

    void setAlias(String alias) {
      this.alias = alias;
    }

    void copyTo(Term target) {
      target.alias = alias;
    }
  }

  static class Literal extends Term {
    String text;
    int radix;

    private Literal(Literal other) {
      text = other.text;
      radix = other.radix;
    }

    Literal rebuilt() {
      Literal literal = new Literal(this);
      copyTo(literal);
      return literal;
    }
  }

  static class Skipper {
    private final int skip;
    private int seen;

    Skipper(int skip) {
      this.skip = skip;
    }

    boolean accept() {
      return seen++ >= skip;
    }

    Skipper copy() {
      return new Skipper(skip);
    }
  }

  static class Entry {
    private int size;

    int getSize() {
      return size;
    }
  }

  static class LargeEntry extends Entry {
    private int size;
    private String name;

    LargeEntry(LargeEntry other) {
      name = other.name;
      size = other.getSize();
    }
  }
}
