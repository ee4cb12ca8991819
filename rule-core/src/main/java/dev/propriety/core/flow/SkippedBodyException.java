package dev.propriety.core.flow;

/** A body is damaged or past a limit, so it counts as unknown. */
public final class SkippedBodyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * States why.
   *
   * @param reason completes "skipped Type.method(): ...", as in "it has more than 50000 operations"
   */
  public SkippedBodyException(String reason) {
    super(reason, null, false, false);
  }
}
