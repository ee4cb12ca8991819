package dev.propriety.core.catalogue;

/** A user's catalogue file is missing or wrong. The message names the file, line and cause. */
public final class CatalogueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CatalogueException(String message) {
    super(message, null, false, false);
  }
}
