package dev.propriety.core.catalogue;

/** Why a method is slow, or what a stream is connected to. */
enum SlowWork {
  FILE("does file I/O"),
  NETWORK("does network I/O"),
  DNS("does a DNS look-up"),
  DATABASE("does database I/O"),
  PROCESS("does process I/O"),
  SLEEP("sleeps"),
  WAIT("waits"),
  COMPUTATION("runs an expensive computation");

  /** For an entry that gives no reason. */
  static final String UNSPECIFIED = "does slow work";

  private final String phrase;

  SlowWork(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }
}
