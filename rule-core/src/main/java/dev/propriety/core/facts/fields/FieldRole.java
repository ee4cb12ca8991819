package dev.propriety.core.facts.fields;

/** What a field is for. A field can play several roles, or none of these. */
public enum FieldRole {
  /** A cache that is filled entry by entry, which two objects may as well share. */
  RESULT_TABLE,
  /** A dirty flag, which tracks the object's changes. */
  CHANGE_TRACKER,
  /** A flag that makes the object refuse changes, so that a copy is the way to make them. */
  FREEZE_FLAG,
  /** A position that moves on as the object is read. */
  CURSOR,
  /** A key, a version, a thread or the like, which tells this object from its copies. */
  IDENTITY,
  /** A framework puts a shared object into it. */
  COLLABORATOR,
  /** The object's place among others of its kind. */
  LINK,
  /** It holds those who are told of changes. */
  LISTENERS
}
