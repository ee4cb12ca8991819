package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.ListedMutations;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code withX} gives the new object its own collection or array, and changes that. The witness
 * is the one call: its receiver has changed too.
 */
record WitherChanges(TypeDecl type, Facts facts) {
  void addMadeBy(Copy wither, List<Finding> findings) {
    for (FieldDecl field : wither.assignedFields()) {
      Op change = isShared(field, wither) ? changeTo(field, wither.method()) : null;
      if (change != null && new SharedValues(type, facts).isOwnValue(field)) {
        String message =
            Names.of(wither.method())
                + " changes "
                + Names.of(field)
                + ", which the new object shares with the old one; change a copy, and pass that"
                + " on.";
        findings.add(Finding.at(wither.method(), change.position(), message).about(field));
      }
    }
  }

  private boolean isShared(FieldDecl field, Copy wither) {
    boolean shared = false;
    for (Transfer transfer : wither.transfersTo(field)) {
      shared = transfer.value().isSameObjectAs(field) && !transfer.delegated();
      if (!shared && !transfer.isPreset()) {
        return false;
      }
    }
    return shared
        && !wither.isPartlyUnreadable()
        && !wither.changesSource()
        && MutableTypes.of(facts).hasElements(field.type());
  }

  /** A change that stores or removes an argument, through either object. */
  private @Nullable Op changeTo(FieldDecl field, MethodDecl wither) {
    for (Op op : wither.ops()) {
      Mutation listed = op instanceof Call call ? ListedMutations.of(facts).by(call) : null;
      Value changed =
          op instanceof ArrayWrite write ? write.array() : listed == null ? null : listed.operand();
      if (changed != null
          && facts.origins().accesses(facts.origins().single(changed), field)
          && facts.origins().single(op.operands().get(op.operands().size() - 1))
              instanceof Parameter
          && !mayReturnItself(wither)) {
        return op;
      }
    }
    return null;
  }

  /** Then it is a setter on that path, and is meant to change its object. */
  private boolean mayReturnItself(MethodDecl wither) {
    for (Value result : Paths.returnedValues(Objects.requireNonNull(wither.body()))) {
      for (Value origin : facts.origins().of(result)) {
        if (origin instanceof This) {
          return true;
        }
      }
    }
    return false;
  }
}
