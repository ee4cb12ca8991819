package dev.propriety.core.catalogue;

/** What the catalogue can say about a type and its subtypes. */
public enum TypeTrait {
  /** A value that can be changed in place: collections, dates, builders, points. */
  MUTABLE_TYPE,
  /** Plain data that cannot change, although its class is not final. */
  VALUE_TYPE,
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
  LISTENER_TYPE,
  /** A collection or map. */
  CONTAINER_TYPE,
  /** Steps through the elements of something else. */
  ITERATOR_TYPE,
  /** Has the hash code 0 when it is empty. */
  ZERO_HASH_TYPE,
  /** Does nothing until a terminal operation runs, as a {@code Stream}. */
  PIPELINE_TYPE,
  /** Is opened and closed, so a method that returns one is a factory. */
  RESOURCE_TYPE,
  /** Is worked with, and so is meant to be shared. */
  SERVICE_TYPE,
  /** Is plugged in and configured by its user, as a format is. */
  STRATEGY_TYPE,
  /** Is there to be read on, as a buffer is. */
  CURSOR_TYPE,
  /** A function that is kept to be called back. */
  CALLBACK_TYPE,
  /** Its methods only compute. */
  PURE_TYPE,
  /** Belongs to one object, as a thread does, so a copy starts without it. */
  PER_OBJECT_TYPE,
  /** A class whose methods are tests. */
  TEST_TYPE,
  /** Its subtypes are written by a generator, so no one chose their design. */
  GENERATED_TYPE,
  /** Has a framework call the method to handle a request or to make a bean. */
  OPERATION_ANNOTATION,
  /** Runs the method, or each public method of the class, in a transaction. */
  TRANSACTION_ANNOTATION,
  /** Marks one side of an association between entities. */
  ASSOCIATION_ANNOTATION,
  /** Marks a test method. */
  TEST_ANNOTATION,
  /** Marks a class whose objects are worked with, and so are meant to be shared. */
  SERVICE_ANNOTATION,
  /** Marks a field that a copy starts without, such as a version. */
  PER_OBJECT_ANNOTATION,
  /** A test annotation that can name the exception which the test expects. */
  EXPECTING_ANNOTATION,
  /** Marks code that no person wrote. */
  GENERATED_ANNOTATION,
  /** Has a framework call the method to prepare the object. */
  SET_UP_ANNOTATION,
  /** Has a framework call the method at the end of the object's life. */
  TEARDOWN_ANNOTATION,
  /** Has a framework keep the method's result. */
  CACHING_ANNOTATION,
  /** Declares that the method is slow. */
  SLOW_ANNOTATION,
  /** Has a framework put a collaborator into the field. */
  INJECTING_ANNOTATION,
  /** Marks an entity's key, which the persistence framework fills. */
  KEY_ANNOTATION,
  /** Says that the declaration is not for outside callers. */
  INTERNAL_ANNOTATION,
  /** Says that the method's result rejects every change. */
  READ_ONLY_ANNOTATION,
  /** Says that null is a legal value. */
  NULLABLE_ANNOTATION,
  /** Says that null is ruled out here, or in all that the class or package declares. */
  NON_NULL_ANNOTATION
}
