package lostmutation;

import java.util.ArrayList;
import java.util.List;

/** The changed copy decides whether a pass of the loop goes on, so the change is seen. */
public class DecidesAPass {
  private final List<DecidesAPass> neighbours = new ArrayList<>();

  List<DecidesAPass> getNeighbours() {
    return new ArrayList<>(neighbours);
  }

  static void findEnds(List<DecidesAPass> nodes, DecidesAPass root, List<DecidesAPass> ends) {
    for (DecidesAPass node : nodes) {
      List<DecidesAPass> others = node.getNeighbours();
      if (node != root) {
        others.remove(root);
        if (others.size() > 1) {
          continue;
        }
      }
      ends.add(node);
    }
  }
}
