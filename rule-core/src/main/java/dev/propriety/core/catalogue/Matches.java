package dev.propriety.core.catalogue;

import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries that apply to one method or type, and which of them decides each trait. */
final class Matches {
  private final Program program;
  private final List<Match> matches = new ArrayList<>();

  Matches(Program program) {
    this.program = program;
  }

  /** Adds an entry that applies through the supertype of that binary name. */
  void add(Entry entry, String type) {
    matches.add(new Match(entry, type));
  }

  Verdicts verdicts() {
    long mentioned = 0;
    for (Match match : matches) {
      mentioned |= match.entry.grants() | match.entry.denies();
    }
    if (mentioned == 0) {
      return Verdicts.NONE;
    }
    @Nullable Entry[] deciding = new Entry[Long.SIZE - Long.numberOfLeadingZeros(mentioned)];
    long granted = 0;
    for (long left = mentioned; left != 0; left &= left - 1) {
      long trait = Long.lowestOneBit(left);
      Entry entry = deciding(trait);
      deciding[Long.numberOfTrailingZeros(trait)] = entry;
      granted |= entry != null && entry.grants(trait) ? trait : 0;
    }
    return new Verdicts(deciding, granted);
  }

  /** The entry that no other outranks; of several, one that cancels. Null if none has a say. */
  private @Nullable Entry deciding(long trait) {
    Entry deciding = null;
    for (int i = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      if (match.entry.mentions(trait) && !isOutranked(match, trait)) {
        if (!match.entry.grants(trait)) {
          return match.entry;
        }
        deciding = deciding == null ? match.entry : deciding;
      }
    }
    return deciding;
  }

  private boolean isOutranked(Match match, long trait) {
    for (Match other : matches) {
      if (other.entry.mentions(trait) && outranks(other, match)) {
        return true;
      }
    }
    return false;
  }

  private boolean outranks(Match one, Match other) {
    if (one.entry.fromUser() != other.entry.fromUser()) {
      return one.entry.fromUser();
    }
    if (!one.type.equals(other.type)) {
      return other.type.equals(TypeNames.OBJECT) || program.isSubtype(one.type, other.type);
    }
    MethodPattern pattern = one.entry.method();
    MethodPattern otherPattern = other.entry.method();
    if (pattern == null || otherPattern == null) {
      return one.entry.type().precision() > other.entry.type().precision();
    }
    return pattern.comparePrecision(otherPattern) > 0;
  }

  private record Match(Entry entry, String type) {}
}
