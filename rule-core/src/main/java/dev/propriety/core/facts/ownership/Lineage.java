package dev.propriety.core.facts.ownership;

import dev.propriety.core.model.FieldDecl;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One possible origin of a value, as a chain: "a read-only view of the field 'items' of this". It
 * is relative to the method in whose body it was found. Compared by value.
 *
 * @param field the field, for {@link Kind#FIELD}
 * @param parameter the parameter's index, for {@link Kind#PARAMETER}; otherwise -1
 * @param type the exact class of a new object, where the code names it
 * @param marks one bit for each {@link Mark}; ask {@link #is}
 */
public record Lineage(
    Kind kind,
    @Nullable Lineage source,
    @Nullable FieldDecl field,
    int parameter,
    @Nullable String type,
    int marks) {
  /** How a value relates to its {@link #source}. */
  public enum Kind {
    NULL,
    /** The running object; {@link #type} tells an enclosing instance from the method's own. */
    SELF,
    PARAMETER,
    /** What a field of the source holds; a static field has no source. */
    FIELD,
    /** An element of the source, which is an array. */
    ELEMENT,
    /** Backed by the source, like a sublist or an iterator. */
    VIEW,
    /** A new object. */
    FRESH,
    /** A new object filled from the source. */
    COPY,
    /** A new object that keeps the source. One that keeps several has a lineage for each. */
    WRAPPER,
    UNKNOWN
  }

  /** What else is known of the value. */
  public enum Mark {
    READ_ONLY,
    FIXED_SIZE,
    /** Made without contents. */
    EMPTY,
    /** Read-only and empty, and removing or reordering does nothing instead of throwing. */
    REJECTS_ONLY_ADDING,
    /** Has one element, so reversing or shuffling it replaces none. */
    SINGLE,
    /** Read-only, but sorting does nothing instead of throwing. */
    IGNORES_SORTING,
    /** A copy of all elements of an array or collection. */
    WHOLE,
    /** An array whose elements are new too. */
    DEEP,
    /** Made by {@code Object.clone}, so its fields start out shared. */
    CLONED,
    /** A view whose elements are views too. */
    ENTRIES;

    @SuppressWarnings("EnumOrdinal") // The bits are never stored, so the order may change.
    int bit() {
      return 1 << ordinal();
    }
  }

  static final Lineage NULL = of(Kind.NULL, null, null);
  public static final Lineage UNKNOWN = of(Kind.UNKNOWN, null, null);
  private static final int MAX_LENGTH = 8;

  public Lineage {
    source = source != null && source.length() >= MAX_LENGTH ? UNKNOWN : source;
  }

  private int length() {
    return source == null ? 1 : source.length() + 1;
  }

  static Lineage of(Kind kind, @Nullable Lineage source, @Nullable String type) {
    return new Lineage(kind, source, null, -1, type, 0);
  }

  static Lineage ofParameter(int index) {
    return new Lineage(Kind.PARAMETER, null, null, index, null, 0);
  }

  static Lineage ofField(FieldDecl field, @Nullable Lineage holder) {
    return new Lineage(Kind.FIELD, holder, field, -1, null, 0);
  }

  public boolean is(Mark mark) {
    return (marks & mark.bit()) != 0;
  }

  /** Whether the object was made on the way to this value. */
  public boolean isNew() {
    return kind == Kind.FRESH || kind == Kind.COPY || kind == Kind.WRAPPER;
  }

  /** What a change through this value changes: the value itself, or what lies behind its views. */
  public Lineage backing() {
    return kind == Kind.VIEW && source != null ? source.backing() : this;
  }

  /** The object that this one is a view, field or element of, at any depth; else itself. */
  public Lineage holder() {
    return isNew() || source == null ? this : source.holder();
  }

  /** The far end of the chain, past copies and wrappers too. */
  public Lineage root() {
    return source == null ? this : source.root();
  }

  /** The field nearest to the root: the state of the root that this value stems from. */
  public @Nullable FieldDecl rootField() {
    FieldDecl nearer = source == null ? null : source.rootField();
    return nearer != null ? nearer : field;
  }

  /** The field, if the value is that static field or field of {@code this}, or a view of it. */
  public @Nullable FieldDecl ownField() {
    Lineage backing = backing();
    return backing.source == null || backing.source.kind == Kind.SELF ? backing.field : null;
  }

  Lineage with(Mark mark, boolean holds) {
    return holds ? withMarks(mark.bit()) : this;
  }

  Lineage without(Mark mark) {
    return new Lineage(kind, source, field, parameter, type, marks & ~mark.bit());
  }

  private Lineage withMarks(int more) {
    return more == 0 ? this : new Lineage(kind, source, field, parameter, type, marks | more);
  }

  /** The same new object, found to be a copy or a wrapper of something. */
  Lineage as(Kind newKind, Lineage newSource) {
    return new Lineage(newKind, newSource, null, -1, type, marks & ~Mark.EMPTY.bit());
  }

  /** A new object that its maker also keeps: no longer new, but it rejects the same changes. */
  Lineage asShared() {
    return UNKNOWN
        .with(Mark.READ_ONLY, is(Mark.READ_ONLY))
        .with(Mark.FIXED_SIZE, is(Mark.FIXED_SIZE));
  }

  /** The chain with another value in place of its root. */
  public Lineage on(Lineage newRoot) {
    if (source == null) {
      return newRoot.kind == Kind.NULL ? newRoot : newRoot.withMarks(marks);
    }
    Lineage moved = source.on(newRoot);
    if (moved.kind == Kind.NULL) {
      return isNew() ? new Lineage(Kind.FRESH, null, null, -1, type, marks) : NULL;
    }
    Lineage result = new Lineage(kind, moved, field, parameter, type, marks);
    return kind == Kind.VIEW ? result.withLimitsOf(moved) : result;
  }

  /** A view allows no more than what backs it. A read-only set of entries leaves them open. */
  private Lineage withLimitsOf(Lineage backing) {
    return with(Mark.READ_ONLY, backing.is(Mark.READ_ONLY))
        .with(Mark.FIXED_SIZE, backing.is(Mark.FIXED_SIZE))
        .with(Mark.EMPTY, backing.is(Mark.EMPTY))
        .with(Mark.REJECTS_ONLY_ADDING, !is(Mark.READ_ONLY) && backing.is(Mark.REJECTS_ONLY_ADDING))
        .with(Mark.IGNORES_SORTING, !is(Mark.READ_ONLY) && backing.is(Mark.IGNORES_SORTING))
        .with(Mark.SINGLE, backing.is(Mark.SINGLE))
        .with(
            Mark.ENTRIES,
            backing.is(Mark.ENTRIES) && (backing.is(Mark.READ_ONLY) || !is(Mark.READ_ONLY)));
  }

  // Written out, because a record's own methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lineage that
        && kind == that.kind
        && field == that.field
        && parameter == that.parameter
        && marks == that.marks
        && Objects.equals(source, that.source)
        && Objects.equals(type, that.type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, field, parameter, marks, source);
  }
}
