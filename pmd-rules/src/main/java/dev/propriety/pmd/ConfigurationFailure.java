package dev.propriety.pmd;

/**
 * Stops the run because of a wrong catalogue, baseline or rule name. It is an error because PMD
 * drops a rule that throws an exception, and its Maven plugin then passes the build without that
 * rule.
 */
final class ConfigurationFailure extends Error {
  private static final long serialVersionUID = 1;

  ConfigurationFailure(RuntimeException reason) {
    super("Propriety: " + reason.getMessage(), null, false, false);
  }
}
