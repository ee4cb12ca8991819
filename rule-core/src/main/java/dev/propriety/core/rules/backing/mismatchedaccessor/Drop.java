package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Names;
import java.util.List;

/**
 * A setter that changes state without regard to one of its arguments.
 *
 * @param op where the argument was due
 */
record Drop(Op op, String message) {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  /** The last parameter says what the setter does there, as part of a sentence. */
  static Drop of(MethodDecl setter, Parameter argument, Op op, String instead) {
    int index = argument.index();
    String which =
        setter.parameterTypes().size() == 1
            ? "its argument"
            : index < ORDINALS.size()
                ? "its " + ORDINALS.get(index) + " argument"
                : "argument " + (index + 1);
    return new Drop(
        op, Names.of(setter) + " drops " + which + " and " + instead + "; use the argument.");
  }
}
