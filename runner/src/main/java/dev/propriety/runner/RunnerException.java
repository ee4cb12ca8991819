package dev.propriety.runner;

/** The job cannot be done. The message names the cause and is fit to show to a user. */
public final class RunnerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunnerException(String message) {
    super(message);
  }

  public RunnerException(String message, Throwable cause) {
    super(message, cause);
  }
}
