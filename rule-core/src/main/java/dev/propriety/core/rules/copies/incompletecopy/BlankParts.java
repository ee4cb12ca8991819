package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.fields.FieldRoles;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** Where a copy finds that the source has a part, and then gives itself a blank one. */
final class BlankParts {
  private BlankParts() {}

  static List<Transfer> in(Copy copy, Facts facts) {
    List<Transfer> blanks = new ArrayList<>(0);
    for (FieldDecl field : copy.assignedFields()) {
      for (Transfer transfer :
          copy.letsSourceEscape() ? List.<Transfer>of() : copy.transfersTo(field)) {
        if (!transfer.delegated()
            && (copy.usesInSource(field)
                ? isOnlySized(transfer, copy, facts)
                : isBlankForAPart(transfer, facts))
            && new FieldRoles(facts).belongsToOneObject(field).isNo()
            && new UserProperty(field, copy, false, facts).canBeSetAndSeen()) {
          blanks.add(transfer);
        }
      }
    }
    return blanks;
  }

  /** {@code new ArrayList<>(other.items.size())} makes room for elements that never come. */
  private static boolean isOnlySized(Transfer transfer, Copy copy, Facts facts) {
    return !copy.fills(transfer.field())
        && transfer.write().value() instanceof New made
        && made.users().size() == 1
        && made.method().parameterTypes().equals(List.of(TypeNames.INT))
        && MutableTypes.of(facts).isCollection(made.type())
        && transfer.value().dependsOn(transfer.field())
        && readsIn(transfer.site().method(), transfer.field(), facts) == 1;
  }

  private static int readsIn(MethodDecl method, FieldDecl field, Facts facts) {
    int reads = 0;
    for (Op op : method.ops()) {
      reads += facts.accessors().fieldReadBy(op) == field ? 1 : 0;
    }
    return reads;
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
