package mismatchedaccessor;

import java.util.concurrent.atomic.AtomicInteger;

class FilledHolders {
  private final AtomicInteger floor = new AtomicInteger();
  private final AtomicInteger ceiling = new AtomicInteger();
  private final Text title = new Text();
  private final Text footer = new Text();
  private final Text header = new Text();

  void setFloor(int value) {
    floor.set(value);
  }

  void setCeiling(int value) {
    floor.set(value); // finding: MismatchedAccessor "in 'floor' and ignores 'ceiling'"
  }

  Text getTitle() {
    return title;
  }

  void setFooter(String words) {
    getTitle().setWords(words.trim()); // finding: MismatchedAccessor "in 'title' and ignores 'footer'"
  }

  void setHeader(String words) {
    header.setWords(words);
    title.setWords(words);
  }

  static class Text {
    private String words = "";

    void setWords(String words) {
      this.words = words;
    }
  }
}
