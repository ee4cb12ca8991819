package dev.propriety.core.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.symbols.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Compares merges and dominators on random graphs with what their definitions say. */
class BodyBuilderTest {
  private static final int GRAPHS = 2_000;

  /** Each block reads variable 0 in its first operation, and some then store their own constant. */
  private record Graph(Body body, List<Block> storing) {
    static Graph random(long seed) {
      Random random = new Random(seed);
      BodyBuilder builder = new BodyBuilder(List.of());
      List<Block> storing = new ArrayList<>();
      List<Block> blocks = new ArrayList<>();
      for (int left = 1 + random.nextInt(10); left > 0; left--) {
        blocks.add(new Block());
      }
      builder.store(0, Constant.of(-1));
      for (Block block : blocks) {
        builder.start(block);
        builder.add(new Computation(Position.NONE, Computation.Operator.OTHER, builder.load(0)));
        if (random.nextInt(3) == 0) {
          builder.store(0, Constant.of(storing.size()));
          storing.add(block);
        }
        Block first = blocks.get(random.nextInt(blocks.size()));
        Block second = blocks.get(random.nextInt(blocks.size()));
        builder.add(
            new Branch(
                Position.NONE,
                Branch.Comparison.EQUAL,
                new Unknown(),
                new Unknown(),
                first,
                second));
      }
      return new Graph(builder.build(Position.NONE), storing);
    }

    /** The constants that are stored last on some path to the block. */
    Set<Object> reaching(Block target) {
      Set<Object> constants = new HashSet<>();
      Set<Block> seen = new HashSet<>();
      Deque<Block> pending = new ArrayDeque<>(target.predecessors());
      while (!pending.isEmpty()) {
        Block block = pending.pop();
        if (storing.contains(block) || block == body.entry()) {
          constants.add(storing.indexOf(block));
        } else if (seen.add(block)) {
          pending.addAll(block.predecessors());
        }
      }
      return constants;
    }

    boolean reachesAvoiding(Block target, Block avoided) {
      Set<Block> seen = new HashSet<>(Set.of(avoided));
      Deque<Block> pending = new ArrayDeque<>(List.of(body.entry()));
      while (!pending.isEmpty()) {
        Block block = pending.pop();
        if (seen.add(block)) {
          pending.addAll(block.successors());
        }
      }
      return target != avoided && seen.contains(target);
    }
  }

  @Test
  void aLoadGivesExactlyTheStoresThatReachIt() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = Graph.random(seed);
      for (Op op : graph.body().ops()) {
        if (op instanceof Computation) {
          assertThat(constantsIn(op)).as("seed %d", seed).isEqualTo(graph.reaching(op.block()));
        }
      }
    }
  }

  private static Set<Object> constantsIn(Op user) {
    Set<Object> constants = new HashSet<>();
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(user.operands());
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (!(value instanceof Merge merge)) {
        constants.add(((Constant) value).value());
      } else if (seen.add(merge)) {
        pending.addAll(merge.operands());
      }
    }
    return constants;
  }

  @Test
  void aBlockDominatesWhatCannotBeReachedWithoutIt() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = Graph.random(seed);
      for (Block earlier : graph.body().blocks()) {
        for (Block later : graph.body().blocks()) {
          assertThat(graph.body().dominators().dominates(earlier, later))
              .as("seed %d", seed)
              .isEqualTo(!graph.reachesAvoiding(later, earlier));
        }
      }
    }
  }

  @Test
  void nothingInATryBlockDominatesItsHandler() {
    BodyBuilder builder = new BodyBuilder(List.of());
    Block handler = new Block();
    Op before = builder.add(new Computation(Position.NONE, Computation.Operator.OTHER));
    builder.coverWith(List.of(new Handler(List.of(), handler)));
    Op inside = builder.add(new Computation(Position.NONE, Computation.Operator.OTHER));
    builder.add(new Return(Position.NONE, null));
    builder.coverWith(List.of());
    builder.start(handler);
    Op caught = builder.add(new Caught(Position.NONE, List.of()));
    builder.add(new Throw(Position.NONE, caught));
    Dominators dominators = builder.build(Position.NONE).dominators();
    assertThat(dominators.dominates(before, caught)).isTrue();
    assertThat(dominators.dominates(inside, caught)).isFalse();
  }

  @Test
  void unreachableCodeIsDroppedAndUsesNothing() {
    BodyBuilder builder = new BodyBuilder(List.of("int"));
    Op reached = builder.add(new Return(Position.NONE, builder.parameter(0)));
    builder.add(new Return(Position.NONE, builder.parameter(0)));
    assertThat(builder.build(Position.NONE).ops()).containsExactly(reached);
    assertThat(builder.parameter(0).users()).containsExactly(reached);
  }

  @Test
  void aBodyPastTheLimitIsSkipped() {
    BodyBuilder builder = new BodyBuilder(List.of());
    for (int i = 0; i < BodyBuilder.MAX_OPERATIONS; i++) {
      builder.add(new Computation(Position.NONE, Computation.Operator.OTHER));
    }
    assertThatThrownBy(() -> builder.add(new Return(Position.NONE, null)))
        .isInstanceOf(SkippedBodyException.class);
  }
}
