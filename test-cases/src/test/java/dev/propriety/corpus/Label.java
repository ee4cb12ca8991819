package dev.propriety.corpus;

import java.util.List;

/**
 * A judgement of one finding against the library's source, with its reason.
 *
 * @param kind a word or two for the cause, by which findings can be grouped; may be empty
 */
public record Label(Verdict verdict, String kind, String reason) {
  public static final Label NONE = new Label(Verdict.BLANK, "", "");

  public enum Verdict {
    /** The library's maintainer would agree that it is a defect or a real hazard. */
    RIGHT("right"),
    /** Right: a concrete sequence of calls gives a wrong result. */
    BUG("bug"),
    /** Right: nothing fails today, but the inconsistency is real and unintended. */
    HAZARD("hazard"),
    /** For design rules: the message is true, and the maintainer would dismiss it. */
    INTENDED("intended"),
    WRONG("wrong"),
    BLANK("");

    public final String text;

    Verdict(String text) {
      this.text = text;
    }

    public boolean isRight() {
      return this == RIGHT || this == BUG || this == HAZARD;
    }
  }

  /** A label that says only right or wrong. */
  static Label parse(String verdict, String reason) {
    return oneOf(List.of(Verdict.RIGHT, Verdict.WRONG), verdict, "", reason);
  }

  /** A label of the wide corpus or a blind round, which tells bugs from hazards. */
  public static Label parseGraded(String verdict, String kind, String reason) {
    List<Verdict> allowed = List.of(Verdict.BUG, Verdict.HAZARD, Verdict.INTENDED, Verdict.WRONG);
    return oneOf(allowed, verdict, kind, reason);
  }

  private static Label oneOf(List<Verdict> allowed, String verdict, String kind, String reason) {
    if (verdict.isEmpty() != reason.isEmpty()) {
      throw new IllegalArgumentException("expected both a verdict and a reason, or neither");
    }
    if (verdict.isEmpty()) {
      return NONE;
    }
    List<String> texts = allowed.stream().map(known -> known.text).toList();
    if (!texts.contains(verdict)) {
      throw new IllegalArgumentException(
          "expected " + String.join(" or ", texts) + ", found " + verdict);
    }
    return new Label(allowed.get(texts.indexOf(verdict)), kind, reason);
  }
}
