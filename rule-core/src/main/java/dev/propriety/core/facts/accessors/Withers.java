package dev.propriety.core.facts.accessors;

import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import java.util.ArrayList;
import java.util.List;

/** Tells a {@code withX} that changes its own object from one that makes another. */
final class Withers {
  private static final int MAX_METHODS = 8;

  private final Program program;
  private final Origins origins;

  Withers(Program program, Origins origins) {
    this.program = program;
    this.origins = origins;
  }

  /** Whether it, or a method of {@code this} that it calls, assigns a field or fills its value. */
  boolean storesInThis(MethodDecl wither) {
    List<MethodDecl> reached = new ArrayList<>(List.of(wither));
    for (int i = 0; i < reached.size() && i < MAX_METHODS; i++) {
      for (Op op : reached.get(i).ops()) {
        if (op instanceof FieldWrite write && origins.isThis(write.receiver())) {
          return true;
        }
        if (op instanceof Call call && !call.arguments().isEmpty()) {
          if (call.users().isEmpty()
              && call.receiver() instanceof FieldRead part
              && origins.isThis(part.receiver())) {
            return true;
          }
          MethodDecl helper =
              origins.isThis(call.receiver()) ? program.method(call.method()) : null;
          if (helper != null && !reached.contains(helper)) {
            reached.add(helper);
          }
        }
      }
    }
    return false;
  }

  /** Whether every result is {@code this} itself, so that only a store could keep the argument. */
  boolean returnsOnlyThis(MethodDecl wither) {
    boolean returns = false;
    for (Op op : wither.ops()) {
      if (op instanceof Return exit) {
        if (!origins.isThis(exit.value())) {
          return false;
        }
        returns = true;
      }
    }
    return returns;
  }
}
