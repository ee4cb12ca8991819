package dev.propriety.core;

/** Where a front end sends what is not a finding. Each text starts with "Propriety". */
public interface Diagnostics {
  /** The start of every internal error's text, by which the runner and the tests know one. */
  String INTERNAL_ERROR = "Propriety internal error";

  /** Something could not be read and counts as unknown. */
  void notice(String text);

  /** A fault in the pack. The analysis goes on with the next class. */
  void internalError(String text, Throwable cause);
}
