package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.List;

/** What the tests around a direct write say about whether the setter's news is due there. */
record WriteConditions(Facts facts, SetterDuties duties, Site<FieldWrite> write) {
  /** {@code if (!hasHeader()) header = new Header()} makes room for a change, and is none. */
  boolean createsMissingPart() {
    for (Guard guard : write.op().value() instanceof New ? guardsOf(write) : List.<Guard>of()) {
      Branch test = guard.onlyBranch();
      if (test == null) {
        continue;
      }
      if (test.testsForNull()
          ? facts.accessors().fieldReadBy(test.left()) == duties.field()
              && test.targetWhen(0) == guard.entry()
          : asksIfSet(test.left())) {
        return true;
      }
    }
    return false;
  }

  private boolean asksIfSet(Value value) {
    Code query =
        value instanceof Call call
                && call.arguments().isEmpty()
                && facts.origins().isThis(call.receiver())
            ? facts.calls().codeRunBy(call)
            : null;
    for (Op op : query == null ? List.<Op>of() : query.body().ops()) {
      if (op instanceof Branch test
          && test.testsForNull()
          && facts.origins().reads(test.left(), duties.field())) {
        return true;
      }
    }
    return false;
  }

  /**
   * In the other state the setter keeps the value elsewhere, so the field then stands for nothing.
   */
  boolean holdWhereSetterStoresNothing() {
    List<Site<FieldWrite>> stores =
        Effects.of(facts).summaryOf(duties.setter()).writesOf(duties.field());
    for (Guard here : stores.size() == 1 ? guardsOf(write) : List.<Guard>of()) {
      for (Guard there : guardsOf(stores.get(0))) {
        if (areOpposite(here, there)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean areOpposite(Guard one, Guard other) {
    Branch first = one.onlyBranch();
    Branch second = other.onlyBranch();
    if (first == null || second == null || !first.testsForNull() || !second.testsForNull()) {
      return false;
    }
    FieldDecl state = facts.origins().ownField(first.left());
    return state != null
        && state != duties.field()
        && state == facts.origins().ownField(second.left())
        && (first.targetWhen(0) == one.entry()) != (second.targetWhen(0) == other.entry());
  }

  private static List<Guard> guardsOf(Site<FieldWrite> site) {
    return PathCondition.of(site.op(), site.code().body()).guards();
  }
}
