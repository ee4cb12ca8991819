package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Code that the compiler or caution asks for, but that never runs. */
final class DeadEnds {
  private DeadEnds() {}

  static boolean isUnreachable(Op op, CallPath path, Facts facts) {
    if (path.rulesOut(op).isPossible()) {
      return true;
    }
    List<Guard> guards = PathCondition.of(op, path.body()).guards();
    for (Guard guard : guards) {
      if (isDefaultOfExhaustiveSwitch(guard, facts)) {
        return true;
      }
    }
    if (!guards.isEmpty() && ArgumentChecks.rejectsWhatGetterMade(guards.get(0), path, facts)) {
      return true;
    }
    Caught caught = CatchClauses.around(op, path.body());
    return caught != null && isImpossible(caught, path.body(), facts);
  }

  private static boolean isDefaultOfExhaustiveSwitch(Guard guard, Facts facts) {
    if (!(guard.tests().get(0) instanceof Switch choice)
        || choice.defaultTarget() != guard.entry()) {
      return false;
    }
    String selector = choice.selectorType();
    if (selector == null || selector.equals(TypeNames.STRING) || TypeNames.isPrimitive(selector)) {
      return false;
    }
    TypeDecl type = facts.program().type(selector);
    int constants = 0;
    for (FieldDecl field : type == null ? List.<FieldDecl>of() : type.fields()) {
      constants += field.has(Declaration.ENUM_CONSTANT) ? 1 : 0;
    }
    // What is not known to be an enum may be a sealed type with every subtype covered.
    return choice.cases().size() >= constants;
  }

  private static boolean isImpossible(Caught caught, Body body, Facts facts) {
    for (String type : caught.types()) {
      if (!facts.api().has(type, TypeTrait.IMPOSSIBLE_EXCEPTION)
          && !(type.equals(TypeNames.IO_EXCEPTION) && worksInMemory(body, facts))) {
        return false;
      }
    }
    return true;
  }

  private static boolean worksInMemory(Body body, Facts facts) {
    for (Op op : body.ops()) {
      String type = op.type();
      if (type != null && facts.api().has(type, TypeTrait.MEMORY_STREAM)) {
        return true;
      }
    }
    return false;
  }
}
