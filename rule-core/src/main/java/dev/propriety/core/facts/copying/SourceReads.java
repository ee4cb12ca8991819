package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.HashSet;
import java.util.Set;

/** Which fields of its source a copy may look at, in whatever way. */
final class SourceReads {
  final Set<FieldDecl> fields = new HashSet<>();

  /** Methods that run with the source, but not with the new object, and so were not traced. */
  final Set<MethodDecl> untraced = new HashSet<>();

  /** Whether the source as a whole goes to code that was not traced. */
  boolean isHandedOn;

  boolean mayInclude(FieldDecl field, Facts facts) {
    if (isHandedOn || fields.contains(field)) {
      return true;
    }
    for (MethodDecl method : untraced) {
      EffectSummary summary = Effects.of(facts).summaryOf(method);
      if (summary.reads(field).isPossible()) {
        return true;
      }
      for (Code reached : summary.reached()) {
        for (Code code : facts.codes().of(reached.method())) {
          if (mayRead(code, field, facts)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A summary covers neither lambdas nor the code that is given {@code this}. */
  private static boolean mayRead(Code code, FieldDecl field, Facts facts) {
    for (Op op : code.body().ops()) {
      if (op instanceof FieldRead) {
        if (facts.origins().accesses(op, field)) {
          return true;
        }
      } else if (op instanceof Invocation || op instanceof Closure) {
        boolean isHelper = op instanceof Call && !code.isDeferred();
        for (Value given : isHelper ? ((Call) op).arguments() : op.operands()) {
          if (given instanceof This
              && !(op instanceof New inner && isInnerClassIgnoring(inner, field, facts))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isInnerClassIgnoring(New created, FieldDecl field, Facts facts) {
    Nest nest = facts.nestOf(field.owner());
    for (Site<Op> read : facts.accessors().readsOf(field, nest)) {
      if (read.method().owner().name().equals(created.type())) {
        return false;
      }
    }
    return nest.contains(created.type());
  }
}
