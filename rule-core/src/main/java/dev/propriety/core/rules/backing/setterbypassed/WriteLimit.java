package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.FieldWrite;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Judging a direct write searches its whole body, so only a body's first writes are judged. */
final class WriteLimit {
  private static final int MAX_WRITES = 200;

  private final Facts facts;
  private final Map<Code, BitSet> orders = new HashMap<>();

  WriteLimit(Facts facts) {
    this.facts = facts;
  }

  /** All writes are added before any is asked about, so that the order of fields does not count. */
  void add(List<Site<FieldWrite>> writes) {
    for (Site<FieldWrite> write : writes) {
      BitSet inBody = orders.get(write.code());
      if (inBody == null) {
        inBody = new BitSet();
        orders.put(write.code(), inBody);
      }
      inBody.set(write.op().order());
    }
  }

  /** Whether the write is within the limit. If not, the user is told. */
  boolean admits(Site<FieldWrite> write) {
    BitSet inBody = orders.get(write.code());
    // A constructor rightly fills every field, and most such writes are settled without a search.
    if (inBody == null
        || inBody.get(0, write.op().order()).cardinality() < MAX_WRITES
        || facts.lifecycle().isConstructionOrTeardown(write.code()).isPossible()) {
      return true;
    }
    facts.skip(
        write.method(), "SetterBypassed judges only its first " + MAX_WRITES + " direct writes");
    return false;
  }
}
