package incompletecopy;

/** An inherited field is this copy's fault only where this copy does the superclass's work. */
class InheritedSettings {
  static class Request {
    private int timeout;
    private int retries;
    private boolean redirects;

    int getTimeout() {
      return timeout;
    }

    void setTimeout(int timeout) {
      this.timeout = timeout;
    }

    int getRetries() {
      return retries;
    }

    void setRetries(int retries) {
      this.retries = retries;
    }

    void setRedirects(boolean redirects) {
      this.redirects = redirects;
    }

    void copyTo(Request target) {
      target.timeout = timeout;
      target.retries = retries;
    }
  }

  static class DoesItItself extends Request {
    String path;

    DoesItItself copy() {
      DoesItItself copy = new DoesItItself(); // finding: IncompleteCopy "leaves out 'redirects'"
      copy.path = path;
      copy.setTimeout(getTimeout());
      copy.setRetries(getRetries());
      return copy;
    }
  }

  static class LeavesItToTheSuperclass extends Request {
    String path;

    LeavesItToTheSuperclass copy() {
      LeavesItToTheSuperclass copy = new LeavesItToTheSuperclass();
      copyTo(copy);
      copy.path = path;
      return copy;
    }
  }

  static class CopiesOnlyItsOwn extends Request {
    String path;

    CopiesOnlyItsOwn(CopiesOnlyItsOwn other) {
      path = other.path;
    }
  }
}
