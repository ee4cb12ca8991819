package dev.propriety.core.facts.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.ArrayList;
import java.util.List;

/** What a record's canonical constructor does with the caller's value for one component. */
public enum KeptArgument {
  /** It copies it, at least where there is something to copy, or the code does not tell. */
  NOT_KEPT,
  /** It stores the caller's object. */
  ITSELF,
  /** It stores a view, through which the caller's later changes show. */
  VIEW;

  public static KeptArgument of(FieldDecl component, Facts facts) {
    KeptArgument kept = NOT_KEPT;
    for (Site<FieldWrite> write : facts.writesOf(component)) {
      for (Lineage stored : storedBy(write, facts)) {
        if (stored.backing().kind() == Lineage.Kind.PARAMETER) {
          kept = stored.kind() == Lineage.Kind.VIEW || kept == VIEW ? VIEW : ITSELF;
        } else if (!isFallback(stored)) {
          // Beside a copy, the argument itself stands for null, empty or already immutable.
          return NOT_KEPT;
        }
      }
    }
    return kept;
  }

  /** Leaves out a default such as {@code List.of("none")}, which is made of constants alone. */
  private static List<Lineage> storedBy(Site<FieldWrite> write, Facts facts) {
    List<Lineage> stored = new ArrayList<>(2);
    for (Value origin : facts.origins().of(write.op().value())) {
      boolean ofConstants = origin instanceof Call call && call.receiver() == null;
      for (Value operand : origin instanceof Op op ? op.operands() : List.<Value>of()) {
        ofConstants &= operand instanceof Constant;
      }
      if (!ofConstants) {
        stored.addAll(Ownership.of(facts).of(origin, write.code()));
      }
    }
    return stored;
  }

  private static boolean isFallback(Lineage stored) {
    FieldDecl field = stored.field();
    return stored.kind() == Lineage.Kind.NULL
        || stored.is(Lineage.Mark.EMPTY)
        || (field != null && field.isStatic());
  }
}
