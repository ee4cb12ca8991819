package incompletecopy;

class ThroughABuilder {
  private final String url;
  private final String method;
  private final int timeout;

  private ThroughABuilder(Builder builder) {
    url = builder.url;
    method = builder.method;
    timeout = builder.timeout;
  }

  ThroughABuilder copy() {
    return new Builder().url(url).method(method).build(); // finding: IncompleteCopy "'timeout'"
  }

  ThroughABuilder deepCopy() {
    return new Builder().url(url).method(method).withTimeout(0).build();
  }

  ThroughABuilder duplicate() {
    return toBuilder().url(url).method(method).build();
  }

  Builder toBuilder() {
    return new Builder().withTimeout(timeout);
  }

  static class Builder {
    private String url;
    private String method;
    private int timeout;

    Builder url(String url) {
      this.url = url;
      return this;
    }

    Builder method(String method) {
      this.method = method;
      return this;
    }

    Builder withTimeout(int timeout) {
      this.timeout = timeout;
      return this;
    }

    ThroughABuilder build() {
      return new ThroughABuilder(this);
    }
  }
}
