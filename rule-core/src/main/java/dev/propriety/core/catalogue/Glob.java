package dev.propriety.core.catalogue;

import org.jspecify.annotations.Nullable;

/** A name in which one {@code *} may stand for any run of characters. */
final class Glob {
  private final String prefix;
  private final @Nullable String suffix;

  Glob(String text) {
    int star = text.indexOf('*');
    prefix = star < 0 ? text : text.substring(0, star);
    suffix = star < 0 ? null : text.substring(star + 1);
  }

  boolean isExact() {
    return suffix == null;
  }

  boolean matches(String name) {
    return suffix == null
        ? name.equals(prefix)
        : name.startsWith(prefix)
            && name.endsWith(suffix)
            && name.length() >= prefix.length() + suffix.length();
  }

  /** Higher for a pattern that leaves less open. */
  int precision() {
    return suffix == null ? Integer.MAX_VALUE : prefix.length() + suffix.length();
  }

  @Override
  public String toString() {
    return suffix == null ? prefix : prefix + "*" + suffix;
  }
}
