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
  /** A listener, or something that keeps listeners. */
  LISTENER_TYPE
}
