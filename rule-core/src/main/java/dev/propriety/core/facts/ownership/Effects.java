package dev.propriety.core.facts.ownership;

import java.util.List;

/**
 * What running an operation does.
 *
 * @param reachesOutside whether it may do something else that matters: I/O, an event, a change to
 *     other objects, a failure that depends on its changes, or a call that cannot be read
 */
public record Effects(List<Mutation> mutations, boolean reachesOutside) {
  public Effects {
    mutations = List.copyOf(mutations);
  }

  static final Effects NONE = new Effects(List.of(), false);
  static final Effects UNKNOWN = new Effects(List.of(), true);
}
