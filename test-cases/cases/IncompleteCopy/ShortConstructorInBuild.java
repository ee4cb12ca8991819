package incompletecopy;

class ShortConstructorInBuild {
  private final String path;
  private final int retries;

  ShortConstructorInBuild(String path) {
    this(path, 0);
  }

  ShortConstructorInBuild(String path, int retries) {
    this.path = path;
    this.retries = retries;
  }

  abstract static class Settings {
    private int retries;

    void setRetries(int retries) {
      this.retries = retries;
    }

    int getRetries() {
      return retries;
    }
  }

  static class Builder extends Settings {
    private String path;

    void setPath(String path) {
      this.path = path;
    }

    ShortConstructorInBuild build() {
      return new ShortConstructorInBuild(path); // finding: IncompleteCopy "build() never reads 'retries'"
    }
  }
}
