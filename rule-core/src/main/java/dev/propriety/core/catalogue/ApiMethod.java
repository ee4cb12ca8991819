package dev.propriety.core.catalogue;

/** What the catalogue says about one method, through its own entries and inherited ones. */
public final class ApiMethod {
  public boolean has(MethodTrait trait) {
    return false;
  }

  /** Whether an entry cancels the trait, which wins over whatever the body shows. */
  public boolean denies(MethodTrait trait) {
    return false;
  }

  /** For a slow method or one that opens a stream: "does file I/O", "sleeps" and the like. */
  public String slowWork() {
    return "";
  }

  /** The index of the argument that it changes, or -1. */
  public int mutatedArgument() {
    return -1;
  }
}
