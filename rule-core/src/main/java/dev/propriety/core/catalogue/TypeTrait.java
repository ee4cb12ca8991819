package dev.propriety.core.catalogue;

/** What the catalogue can say about a type and its subtypes. */
public enum TypeTrait {
  /** A value that can be changed in place: collections, dates, builders, points. */
  MUTABLE_TYPE,
  /** Rejects every change, whatever its supertypes allow. */
  READ_ONLY_TYPE,
  /** Exists to be shared: atomics, locks, concurrent collections. */
  SHARED_TYPE,
  /** A supertype or class annotation through which a framework needs public fields. */
  PUBLIC_FIELDS,
  /** An annotation that gives no framework a reason to want a field public. */
  INERT_ANNOTATION,
  /** A future or publisher, which announces that work is under way. */
  ASYNC_TYPE,
  /** A stream, reader, writer or channel, which may be on a file or in memory. */
  STREAM_TYPE,
  /** A stream that works in memory and cannot fail. */
  MEMORY_STREAM,
  /** How slow work fails. */
  IO_EXCEPTION,
  /** Signals that a caller broke a contract, or that the program is broken. */
  CONTRACT_EXCEPTION,
  /** Must be caught although a correct program never sees it. */
  IMPOSSIBLE_EXCEPTION,
  /** A listener, or something that keeps listeners. */
  LISTENER_TYPE
}
