package dev.propriety.core.rules.copies.copyinloop;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.control.Loop;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A loop copies a whole array or collection on every pass. */
public final class CopyInLoop extends Rule {
  /** How many different getters of one loop are compared with each other. */
  private static final int MAX_GETTERS = 50;

  public CopyInLoop() {
    super(
        "CopyInLoop",
        Kind.DESIGN,
        "A loop copies a whole array or collection on every pass",
        "The getter copies all elements each time, only for one element or the size to be"
            + " read, which makes the loop quadratic. Call it once before the loop.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {

    for (Code code : facts.codes().in(type)) {

      if (!code.body().jumpsBack()) {
        continue;
      }
      Map<Loop, List<Call>> candidates = new LinkedHashMap<>();
      for (Call call : code.body().calls()) {
        // Most bodies have no such call, and need no search for their loops.
        Loop loop =
            CallResult.mayBeOne(call, facts)
                ? facts.loops().around(call.block(), code.body())
                : null;
        if (loop != null
            && isOnlyLookedUp(call, loop, code, facts)
            && !JavaMethods.listsEnumConstants(call, facts.program())) {
          MultiMaps.add(candidates, loop, call);
        }
      }
      for (Map.Entry<Loop, List<Call>> inLoop : candidates.entrySet()) {
        check(inLoop.getKey(), inLoop.getValue(), code, facts, findings);
      }
    }
  }

  private static void check(
      Loop loop, List<Call> candidates, Code code, Facts facts, List<Finding> findings) {
    LoopChanges changes = null;
    for (List<Call> calls : groupedBySpelling(candidates, facts)) {
      Call first = calls.get(0);
      CallResult result = new CallResult(first, code, facts);
      if (!loop.alwaysRunsOneOf(calls) || !result.copiesAllElements()) {
        continue;
      }
      changes = changes == null ? new LoopChanges(loop, code, facts) : changes;
      if (changes.givesSameAnswer(first, result.stateField())
          && !changes.isWaitingFor(calls)
          && !result.mayBeOverridden()) {
        Finding finding = Finding.at(code.method(), first.position(), message(result, code, facts));
        findings.add(changes.isFullyKnown() ? finding.withFix(new Fix.Hoist(calls)) : finding);
      }
    }
  }

  private static boolean isOnlyLookedUp(Call call, Loop loop, Code code, Facts facts) {
    boolean lookedUp = false;
    for (Op use : facts.origins().usesOf(call)) {
      // As in the header of a for-each, a copy costs no more than an inner loop's walk over it.
      boolean walked = loop.contains(use) && facts.loops().around(use.block(), code.body()) != loop;
      if (walked || !(use instanceof Branch || looksUp(use, call, facts))) {
        return false;
      }
      lookedUp |= !(use instanceof Branch);
    }
    return lookedUp;
  }

  private static boolean looksUp(Op use, Call copy, Facts facts) {
    if (use instanceof Call asked) {
      return !asked.arguments().contains(copy)
          && facts.api().has(asked.method(), MethodTrait.LOOKS_UP);
    }
    return use instanceof ArrayRead
        || (use instanceof Computation computation
            && computation.operator() == Computation.Operator.ARRAY_LENGTH);
  }

  private static Collection<List<Call>> groupedBySpelling(List<Call> calls, Facts facts) {
    Map<Call, List<Call>> groups = new LinkedHashMap<>();
    for (Call call : calls) {
      Call leader = call;
      for (Call earlier : groups.keySet()) {
        if (Aliases.areSpelledAlike(earlier, call, facts.origins())) {
          leader = earlier;
          break;
        }
      }
      if (leader != call || groups.size() < MAX_GETTERS) {
        MultiMaps.add(groups, leader, call);
      }
    }
    return groups.values();
  }

  private static String message(CallResult result, Code code, Facts facts) {
    FieldDecl state = result.stateField();
    return Names.leading(code.method())
        + " calls "
        + Names.qualified(result.call().method(), facts.program())
        + " on every pass of a loop, and each call copies all "
        + (state == null ? "elements" : "of " + Names.of(state))
        + " only for one element or the size; call it once before the loop.";
  }
}
