package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayList;
import java.util.List;

/** Where a copy finds that the source has a part, and then gives itself a blank one. */
final class BlankParts {
  private BlankParts() {}

  static List<Transfer> in(Copy copy, Facts facts) {
    List<Transfer> blanks = new ArrayList<>(0);
    for (FieldDecl field : copy.assignedFields()) {
      if (copy.usesInSource(field) || copy.letsSourceEscape()) {
        continue;
      }
      for (Transfer transfer : copy.transfersTo(field)) {
        if (!transfer.delegated()
            && isBlankForAPart(transfer, facts)
            && new FieldRoles(facts).belongsToOneObject(field).isNo()
            && new UserProperty(field, copy, false, facts).canBeSetAndSeen()) {
          blanks.add(transfer);
        }
      }
    }
    return blanks;
  }

  private static boolean isBlankForAPart(Transfer transfer, Facts facts) {
    Site<Op> site = transfer.site();
    if (transfer.isPreset() || site.op().operands().isEmpty()) {
      return false;
    }
    Value stored = site.op().operands().get(site.op().operands().size() - 1);
    for (Value origin : facts.origins().of(stored)) {
      boolean isBlank =
          origin instanceof NewArray || (origin instanceof New made && made.arguments().isEmpty());
      if (isBlank && origin instanceof Op blank && facts.origins().usesOf(blank).size() == 1) {
        for (Guard guard : PathCondition.of(blank, site.code().body()).guards()) {
          Branch test = guard.onlyBranch();
          if (test != null
              && test.testsForNull()
              && test.targetWhen(0) != guard.entry()
              && testsPartOfSource(test, transfer, facts)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean testsPartOfSource(Branch test, Transfer transfer, Facts facts) {
    Value part = test.left() instanceof Constant ? test.right() : test.left();
    return facts.accessors().fieldReadBy(part) == transfer.field()
        && facts.origins().isThis(Accessors.receiverOf(part))
            != facts.origins().isThis(Accessors.receiverOf(transfer.site().op()));
  }
}
