package dev.propriety.core.catalogue;

import dev.propriety.core.symbols.MethodRef;
import org.jspecify.annotations.Nullable;

/** What the catalogue says about one method, through its own entries and inherited ones. */
public final class ApiMethod {
  private final ApiFacts facts;
  private final MethodRef method;
  private final Catalogue.Candidates candidates;
  private @Nullable Matches matches;

  ApiMethod(ApiFacts facts, MethodRef method, Catalogue.Candidates candidates) {
    this.facts = facts;
    this.method = method;
    this.candidates = candidates;
  }

  public boolean has(MethodTrait trait) {
    return granting(trait) != null;
  }

  /** Whether an entry cancels the trait, which wins over whatever the body shows. */
  public boolean denies(MethodTrait trait) {
    Entry entry = deciding(trait);
    return entry != null && !entry.grants(Entry.bit(trait));
  }

  /** For a slow method or one that opens a stream, the kind of work, if its entry names one. */
  public @Nullable SlowWork slowWork() {
    Entry entry = granting(has(MethodTrait.SLOW) ? MethodTrait.SLOW : MethodTrait.OPENS);
    return entry == null ? null : entry.work();
  }

  /** The index of the argument that it changes, counted from 0, or -1. */
  public int mutatedArgument() {
    Entry entry = granting(MethodTrait.MUTATES_ARGUMENT);
    return entry == null ? -1 : entry.argument();
  }

  private @Nullable Entry granting(MethodTrait trait) {
    Entry entry = deciding(trait);
    if (entry == null || !entry.grants(Entry.bit(trait))) {
      return null;
    }
    // An entry for any overload also covers those that are too short to have its argument.
    boolean lacksArgument =
        trait == MethodTrait.MUTATES_ARGUMENT && entry.argument() >= method.parameterTypes().size();
    return lacksArgument ? null : entry;
  }

  private @Nullable Entry deciding(MethodTrait trait) {
    if ((candidates.traits() & Entry.bit(trait)) == 0) {
      return null;
    }
    if (matches == null) {
      matches = facts.matches(method, candidates.entries());
    }
    return matches.deciding(Entry.bit(trait));
  }
}
