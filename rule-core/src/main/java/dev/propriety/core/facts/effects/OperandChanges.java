package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Answer;
import java.util.List;

/**
 * What running an operation does to the objects that it is given.
 *
 * @param reachesOutside whether it does something else that matters: I/O, an event, a change to
 *     other objects, or a failure that depends on its changes
 */
public record OperandChanges(List<Mutation> mutations, Answer reachesOutside) {
  static final OperandChanges NONE = new OperandChanges(List.of(), Answer.NO);
  static final OperandChanges OUTSIDE = new OperandChanges(List.of(), Answer.YES);
  static final OperandChanges UNKNOWN = new OperandChanges(List.of(), Answer.UNKNOWN);

  public OperandChanges {
    mutations = List.copyOf(mutations);
  }
}
