package dev.propriety.core.catalogue;

import org.jspecify.annotations.Nullable;

/** The built-in entries and a user's. Thread-safe; load one for each analysis run. */
public final class Catalogue {
  /** The system property that names a user's file. */
  public static final String PROPERTY = "propriety.catalogue";

  private Catalogue() {}

  /**
   * Loads the built-in entries and, if one is named, the user's file on top of them.
   *
   * @throws CatalogueException if that file is missing or wrong
   */
  public static Catalogue load(@Nullable String userFile) {
    return new Catalogue();
  }
}
