package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports a value that a getter's caller comes to share with other threads, or with other objects.
 */
final class UnintendedSharing {
  private UnintendedSharing() {}

  static @Nullable Finding firstIn(Code getter, Facts facts) {
    for (Block block : getter.body().blocks()) {
      Op exit = block.last();
      Value result = exit instanceof Return returning ? returning.value() : null;
      if (exit == null || result == null) {
        continue;
      }
      for (Lineage lineage : ownStateIn(result, getter, facts)) {
        FieldDecl field = lineage.ownField();
        if (field == null
            || field.isPublic()
            || TypeNames.isJdk(field.owner().name())
            || GetterLeaksState.saysItIsLive(getter.method(), field)) {
          continue;
        }
        boolean itself = lineage.kind() == Lineage.Kind.FIELD;
        Finding finding = escapedLock(field, itself, new Site<>(getter, exit), facts);
        if (finding == null && itself && !field.isStatic()) {
          finding = sharedDefault(field, new Site<>(getter, exit), facts);
        }
        if (finding != null) {
          return finding.about(field);
        }
      }
    }
    return null;
  }

  /** The lineages of the result, as far as it may be a field's value or a view of one. */
  private static List<Lineage> ownStateIn(Value result, Code getter, Facts facts) {
    List<Lineage> lineages = new ArrayList<>(1);
    for (Value origin : facts.origins().of(result)) {
      if (origin instanceof Call call && facts.api().has(call.method(), MethodTrait.FALLS_BACK)) {
        lineages.addAll(Ownership.of(facts).of(call.operands().get(0), getter));
      } else if (GetterLeaksState.mayBeOwnState(origin, facts)
          || (origin instanceof Call view && facts.api().has(view.method(), MethodTrait.VIEW))) {
        lineages.addAll(Ownership.of(facts).of(origin, getter));
      }
    }
    return lineages;
  }

  private static @Nullable Finding escapedLock(
      FieldDecl field, boolean itself, Site<Op> exit, Facts facts) {
    MethodDecl getter = exit.method();
    MethodDecl changer = LockedChanges.changerOf(field, exit.code(), facts);
    if (changer == null || GetterLeaksState.isForInsiders(getter, changer, facts)) {
      return null;
    }
    return Finding.at(
        getter,
        exit.op().position(),
        Names.of(getter)
            + " hands out "
            + (itself ? "the live " : "a live view of ")
            + Names.of(field)
            + ", so callers read it without the lock under which "
            + Names.of(changer)
            + " changes it; return a copy that is made under the lock.");
  }

  private static @Nullable Finding sharedDefault(FieldDecl field, Site<Op> exit, Facts facts) {
    MethodDecl getter = exit.method();
    if (!SharedDefault.isPossibleFor(getter, facts)) {
      return null;
    }
    for (Block block : exit.code().body().blocks()) {
      if (block.last() instanceof Return other) {
        FieldDecl shared =
            SharedDefault.returnedAs(Objects.requireNonNull(other.value()), exit.code(), facts);
        if (shared != null) {
          return Finding.at(getter, other.position(), messageForDefault(getter, field, shared));
        }
      }
    }
    FieldDecl shared = SharedDefault.storedIn(field, getter, facts);
    return shared == null
        ? null
        : Finding.at(getter, exit.op().position(), messageForDefault(getter, field, shared));
  }

  private static String messageForDefault(MethodDecl getter, FieldDecl field, FieldDecl shared) {
    return Names.of(getter)
        + " hands out the static "
        + Names.of(shared)
        + " as the default of "
        + Names.of(field)
        + ", so a change through one object shows in the others; give each object its own, or return a copy.";
  }
}
