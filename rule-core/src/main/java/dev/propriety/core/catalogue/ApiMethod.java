package dev.propriety.core.catalogue;

import dev.propriety.core.flow.Constant;
import dev.propriety.core.symbols.MethodRef;
import org.jspecify.annotations.Nullable;

/** What the catalogue says about one method, through its own entries and inherited ones. */
public final class ApiMethod {
  private final ApiFacts facts;
  private final MethodRef method;

  /** The traits that any entry for a method of this name mentions. */
  private final long mentioned;

  private @Nullable Verdicts verdicts;

  ApiMethod(ApiFacts facts, MethodRef method, long mentioned) {
    this.facts = facts;
    this.method = method;
    this.mentioned = mentioned;
  }

  public boolean has(MethodTrait trait) {
    return granting(trait) != null;
  }

  /** Whether an entry cancels the trait, which wins over whatever the body shows. */
  public boolean denies(MethodTrait trait) {
    Entry entry = deciding(trait);
    return entry != null && !entry.grants(Entry.bit(trait));
  }

  /** Whether a user's entry gives it the trait, so that its body has no say. */
  public boolean hasFromUser(MethodTrait trait) {
    Entry entry = granting(trait);
    return entry != null && entry.fromUser();
  }

  /** Whether it is slow with this first argument; pass null for one that is no constant. */
  public boolean isSlowWith(@Nullable Constant first) {
    return has(MethodTrait.SLOW)
        && !(first != null && has(MethodTrait.UNLESS_LITERAL) && needsNoLookUp(first));
  }

  /** Null stands for the loopback address. */
  private static boolean needsNoLookUp(Constant host) {
    return !(host.value() instanceof String text) || text.contains(":") || text.matches("[0-9.]+");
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

  /** The index of the argument that it may return in place of a copy, or -1. */
  public int reusedArgument() {
    Entry entry = granting(MethodTrait.REUSES_ARGUMENT);
    return entry == null || entry.argument() >= method.parameterTypes().size()
        ? -1
        : entry.argument();
  }

  private @Nullable Entry granting(MethodTrait trait) {
    Entry entry = deciding(trait);
    if (entry == null || !entry.grants(Entry.bit(trait))) {
      return null;
    }
    // An entry for any overload also covers those that are too short to have its argument.
    boolean lacksArgument =
        trait == MethodTrait.MUTATES_ARGUMENT && entry.argument() >= method.parameterTypes().size();
    return lacksArgument || facts.overrides().beat(entry, trait, method) ? null : entry;
  }

  private @Nullable Entry deciding(MethodTrait trait) {
    if ((mentioned & Entry.bit(trait)) == 0) {
      return null;
    }
    if (verdicts == null) {
      verdicts = facts.verdictsOn(method);
    }
    return verdicts.deciding(Entry.bit(trait));
  }
}
