package dev.propriety.core;

/** Where a front end sends what is not a finding. Each text starts with "Propriety". */
public interface Diagnostics {
  /** The start of every internal error's text, by which the runner and the tests know one. */
  String INTERNAL_ERROR = "Propriety internal error";

  /** How the notices start that are given once in a run. */
  String MISSING_CLASSES = "Propriety: the class path lacks";

  String NOT_COMPILED = "Propriety: the compiled classes of the analysed code";

  String HEADER_CLASSES = "Propriety: there is no code in the class file of";

  /** Something could not be read and counts as unknown. */
  default void notice(String text) {
    noticeOnce(text, text);
  }

  /** Gives the notice unless this run has had one on the topic. */
  void noticeOnce(String topic, String text);

  /** A fault in the pack. The analysis goes on with the next class. */
  void internalError(String text, Throwable cause);
}
