package dev.propriety.corpus;

import java.util.stream.Stream;

/** A judgement of one finding against the library's source, with its reason. */
record Label(Verdict verdict, String reason) {
  static final Label NONE = new Label(Verdict.BLANK, "");

  enum Verdict {
    /** The library's maintainer would agree that it is a defect or a real hazard. */
    RIGHT("right"),
    WRONG("wrong"),
    BLANK("");

    final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  static Label parse(String verdict, String reason) {
    if (verdict.isEmpty() != reason.isEmpty()) {
      throw new IllegalArgumentException("expected both a verdict and a reason, or neither");
    }
    return Stream.of(Verdict.values())
        .filter(known -> known.text.equals(verdict))
        .map(known -> new Label(known, reason))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("expected right or wrong, found " + verdict));
  }
}
