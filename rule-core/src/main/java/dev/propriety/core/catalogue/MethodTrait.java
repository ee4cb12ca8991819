package dev.propriety.core.catalogue;

/** What the catalogue can say about a method or constructor. */
public enum MethodTrait {
  /** Does file, network, DNS, database or process I/O, sleeps, waits or computes at length. */
  SLOW,
  /** Reads or writes a stream, so it is slow only if the stream comes from an {@link #OPENS}. */
  STREAMS,
  /** The result is a stream on a file, a socket or a process. */
  OPENS,
  /** The result is a fresh copy of the receiver's state, or of the argument if there is none. */
  COPIES,
  /** Qualifies {@link #COPIES}: it may fill and return an argument, or what that supplies. */
  REUSES_ARGUMENT,
  /** The result is a copy that shares nothing with the original, not even elements. */
  COPIES_DEEPLY,
  /** The result is backed by the receiver, or by the first argument if there is none. */
  VIEW,
  /** The result rejects every change. */
  READ_ONLY,
  /** Qualifies {@link #READ_ONLY}: the result has one element, and sorting it does nothing. */
  SINGLE,
  /** The result allows replacing an element, but not adding or removing one. */
  FIXED_SIZE,
  /** The result is a new mutable object that nothing else refers to. */
  CREATES,
  /** The result is empty; if it is read-only, it rejects only additions. */
  EMPTY,
  /** The result is what the call that made its argument describes, as with a stream's collector. */
  COLLECTS,
  /** The result is a present value, or else what the last argument supplies. */
  FALLS_BACK,
  /** The body shows nothing about the result, as with reflection, so it is not followed. */
  OPAQUE,
  /** The result's elements write through too, as a map's entries do. */
  ENTRIES,
  /** Reads one element of the receiver by index or key, or its size. */
  LOOKS_UP,

  /** Puts back what was read since a mark. */
  STEPS_BACK,
  /** Changes the receiver. */
  MUTATES,
  /** Changes the receiver by adding or removing elements. Implies {@link #MUTATES}. */
  RESIZES,
  /** Takes something out of the receiver or advances it. Implies {@link #MUTATES}. */
  CONSUMES,
  /** Changes an argument; the entry says which. */
  MUTATES_ARGUMENT,
  /** The change to the argument adds elements. */
  ADDS_TO_ARGUMENT,
  /** The change to the argument removes elements. */
  REMOVES_FROM_ARGUMENT,
  /** The change to the receiver or the argument is a sort. */
  SORTS,
  /** Puts the elements of the argument that it changes into another order on each call. */
  REORDERS,
  /** Makes the receiver longer on each call, even by what it already holds. */
  APPENDS,
  /** Takes a lock. */
  LOCKS,
  /** Releases a lock. */
  UNLOCKS,
  /** The result is the first argument, as with {@code requireNonNull}. */
  RETURNS_ARGUMENT,
  /** Calls the function that it is given: at once, or when the stream that it returns is used. */
  RUNS_FUNCTION,
  /** Throws when an argument fails a test: a precondition helper. */
  CHECKS,
  /** The result is its input clamped, trimmed or otherwise brought into a standard form. */
  NORMALISES,
  /** Tells others of a change: fires an event, repaints. */
  NOTIFIES,
  /** Only logs. */
  LOGS,
  /** The result is a fresh random value. */
  RANDOM,
  /** The result's elements are the arguments, so without any it is empty. */
  HOLDS_ARGUMENTS,
  /** The result is a piece of the receiver's text. */
  CUTS,
  /** Sets the length of the receiver's text; 0 clears it. */
  SETS_LENGTH,
  /** Tells whether the receiver has no elements. */
  TESTS_EMPTY,
  /** Tells whether there is an element, and nothing about its value. */
  TESTS_PRESENCE,
  /** Is true if its only operand is null or not a number. */
  TESTS_UNSET,
  /** Is true if its only operand is not null. */
  TESTS_SET,
  /** Tells whether a future would give its result at once. */
  TESTS_DONE,
  /** Throws what its argument supplies, if the receiver is empty. */
  THROWS_SUPPLIED,
  /** Qualifies {@link #SLOW}: not if the first argument is an IP address, or null. */
  UNLESS_LITERAL
}
