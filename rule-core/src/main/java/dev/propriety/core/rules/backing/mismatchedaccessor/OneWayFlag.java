package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathSearch;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flag's setter that adds for true, and does nothing for false. */
final class OneWayFlag {
  private OneWayFlag() {}

  static @Nullable Drop in(Code code, Facts facts) {
    List<Parameter> parameters = code.body().parameters();
    Parameter flag = parameters.get(0);
    if (parameters.size() != 1
        || !flag.type().equals(TypeNames.BOOLEAN)
        || flag.users().size() != 1
        || !(flag.users().get(0) instanceof Branch test)
        || !(test.right() instanceof Constant)
        || !new EmptyWay().existsFrom(test.targetWhen(0))) {
      return null;
    }
    // A setter that users do not see may be a step of a parser, which calls it once.
    MethodDecl setter = code.method();
    if (!setter.isPublic() && Exposure.of(facts).isNameableOutsidePackage(setter.owner())) {
      return null;
    }
    FixedChange changes = new FixedChange(facts, code);
    MethodDecl getter = changes.getter();
    if (getter == null) {
      return null;
    }
    Drop found = null;
    for (Op op : code.body().ops()) {
      FieldDecl changed = changes.changedBy(op, getter);
      if (changed != null) {
        if (!changes.addsFlag(op)
            || !code.body().dominators().dominates(test.targetWhen(1), op.block())) {
          return null;
        }
        String message =
            Names.of(setter)
                + " changes "
                + Names.of(changed)
                + " for true and does nothing for false, so "
                + Names.of(getter)
                + " keeps its answer; undo the change for false.";
        found = new Drop(op, message);
      }
    }
    return found;
  }

  /** Looks for a way to return that does nothing. */
  private static final class EmptyWay extends PathSearch {
    @Override
    protected boolean isGoal(Op op) {
      return op instanceof Return;
    }

    @Override
    protected boolean stopsAt(Op op) {
      return true;
    }
  }
}
