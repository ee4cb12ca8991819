package setterbypassed;

import java.util.List;

class NothingToTell {
  private Runnable listener;
  private StringBuilder header;
  private List<String> draft;
  private String body;
  private int size;
  private int threads;
  private boolean chosen;

  void setHeader(StringBuilder header) {
    this.header = header;
    listener.run();
  }

  boolean hasHeader() {
    return header != null;
  }

  void addLine(String line) {
    if (!hasHeader()) {
      header = new StringBuilder();
    }
    header.append(line);
  }

  void replaceHeader() {
    if (header != null) {
      header = new StringBuilder(); // finding: SetterBypassed "the notification"
    }
  }

  void setBody(String body) {
    if (draft == null) {
      this.body = body;
      listener.run();
    } else {
      draft.add(body);
    }
  }

  void clearBody() {
    if (draft == null) {
      body = null;
      listener.run();
    } else {
      body = null;
      draft = null;
    }
  }

  void setSize(int size) {
    this.size = size;
    listener.run();
  }

  int getSize(int most) {
    size = Math.min(size, most);
    return size;
  }

  void tryOut(int wanted) {
    int old = size;
    size = wanted;
    if (!fits()) {
      size = old;
      throw new IllegalStateException();
    }
    listener.run();
  }

  private boolean fits() {
    return size < 9;
  }

  void setThreads(int threads) {
    this.threads = threads;
    chosen = true;
  }

  boolean isChosen() {
    return chosen;
  }

  void suggest(int count) {
    threads = count;
  }
}
