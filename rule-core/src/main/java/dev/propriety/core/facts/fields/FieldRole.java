package dev.propriety.core.facts.fields;

/** What a field is for. A field can play several roles, or none of these. */
public enum FieldRole {
  /** A caller gives it its value, through a setter. */
  SETTING,
  /** It remembers what can be worked out again, or says whether that is remembered. */
  CACHE,
  /** A cache that is filled entry by entry, which two objects may as well share. */
  RESULT_TABLE,
  /** A dirty flag or a hidden counter, which tracks the object's changes. */
  CHANGE_TRACKER,
  /** A key, a version, a thread or the like, which tells this object from its copies. */
  IDENTITY,
  /** A framework puts a shared object into it. */
  COLLABORATOR,
  /** The object's place among others of its kind. */
  LINK,
  /** Whatever assigns it puts it back in a {@code finally} block. */
  SCRATCH,
  /** It holds those who are told of changes. */
  LISTENERS
}
