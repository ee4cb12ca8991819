package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Body} from operations, jumps and numbered variables, in source order.
 *
 * <p>Blocks may be jumped to before they are started. After a jump there is no current block, and
 * whatever is added before the next {@link #start} is unreachable and dropped.
 */
public final class BodyBuilder {
  /** More than a 64 KB method holds, unless {@code finally} blocks nest deeply. */
  public static final int MAX_OPERATIONS = 70_000;

  private final List<Block> started = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, This> instances = new HashMap<>(2);
  private final Variables variables = new Variables();
  private List<Handler> handlers = List.of();
  private @Nullable Block current;
  private int operations;
  private boolean inSynchronizedBlock;

  public BodyBuilder(List<String> parameterTypes) {
    for (String type : parameterTypes) {
      parameters.add(new Parameter(parameters.size(), type));
    }
    start(new Block());
  }

  public Parameter parameter(int index) {
    return parameters.get(index);
  }

  /** {@code this} of the method's own class or of an enclosing one; one value for each class. */
  public This self(String type) {
    This instance = instances.get(type);
    if (instance == null) {
      instance = new This(type);
      instances.put(type, instance);
    }
    return instance;
  }

  /** In a lambda, the value of its closure's operand. Ask once for each and keep the result. */
  public Captured captured(int index) {
    return new Captured(index);
  }

  /** Appends an operation. A branch, switch, return or throw ends the block. */
  public <T extends Op> T add(T op) {
    if (++operations > MAX_OPERATIONS) {
      throw new SkippedBodyException("it has more than " + MAX_OPERATIONS + " operations");
    }
    Block block = open();
    op.block = block;
    op.inSynchronizedBlock = inSynchronizedBlock;
    block.ops.add(op);
    if (op instanceof Branch branch) {
      end(List.of(branch.ifTrue(), branch.ifFalse()));
    } else if (op instanceof Switch choice) {
      Set<Block> targets = new LinkedHashSet<>(choice.cases());
      targets.add(choice.defaultTarget());
      end(targets);
    } else if (op instanceof Return || op instanceof Throw) {
      current = null;
    }
    return op;
  }

  /** Takes back an operation that nothing else uses and that does not end its block. */
  public void retract(Op op) {
    List<Op> ops = op.block().ops;
    ops.remove(ops.lastIndexOf(op));
  }

  public void jump(Block target) {
    if (current != null) {
      current.successors.add(target);
      current = null;
    }
  }

  /** Continues in the block; the current one, if any, falls into it. Once for each block. */
  public void start(Block block) {
    jump(block);
    block.handlers = handlers;
    started.add(block);
    current = block;
  }

  /** Sets the handlers, innermost first, for the code that follows. */
  public void coverWith(List<Handler> innermostFirst) {
    handlers = List.copyOf(innermostFirst);
    if (current != null) {
      start(new Block());
      if (!handlers.isEmpty()) {
        // The empty block stands for an exception before anything in the range has happened.
        start(new Block());
      }
    }
  }

  /** Says whether the code that follows lies in a {@code synchronized} statement. */
  public void holdMonitor(boolean held) {
    inSynchronizedBlock = held;
  }

  /** Assigns a variable. The caller numbers variables from 0, without large gaps. */
  public void store(int variable, Value value) {
    if (!handlers.isEmpty() && current != null) {
      // A handler sees each block's last value, so the earlier one needs a block of its own.
      start(new Block());
    }
    variables.store(open(), variable, value);
  }

  /** The variable's value here. It may be a placeholder, so pass it on without inspecting it. */
  public Value load(int variable) {
    return variables.load(open(), variable);
  }

  /**
   * Finishes the body. The caller has ended every path, a void method's with a {@link Return}.
   *
   * @param start see {@link Body#start()}
   */
  public Body build(Position start) {
    List<Block> blocks = reachableBlocks();
    List<Op> ops = new ArrayList<>(operations);
    boolean jumpsBack = false;
    for (Block block : blocks) {
      block.firstOrder = ops.size();
      for (Op op : block.ops) {
        op.order = ops.size();
        ops.add(op);
      }
      for (Block successor : block.allSuccessors()) {
        jumpsBack |= successor.index <= block.index;
        List<Block> predecessors = successor.predecessors;
        if (predecessors.isEmpty() || predecessors.get(predecessors.size() - 1) != block) {
          predecessors.add(block);
        }
      }
    }
    variables.resolve(blocks, ops);
    return new Body(start, parameters, blocks, ops, jumpsBack);
  }

  private Block open() {
    if (current == null) {
      start(new Block());
    }
    return Objects.requireNonNull(current);
  }

  private void end(Collection<Block> targets) {
    open().successors.addAll(targets);
    current = null;
  }

  private List<Block> reachableBlocks() {
    Block entry = started.get(0);
    entry.index = 0;
    if (entry.allSuccessors().isEmpty()) {
      return List.of(entry);
    }
    Deque<Block> pending = new ArrayDeque<>();
    pending.push(entry);
    int reached = 1;
    while (!pending.isEmpty()) {
      for (Block successor : pending.pop().allSuccessors()) {
        if (successor.index < 0) {
          successor.index = 0;
          reached++;
          pending.push(successor);
        }
      }
    }
    List<Block> blocks = new ArrayList<>(reached);
    for (Block block : started) {
      if (block.index >= 0) {
        block.index = blocks.size();
        blocks.add(block);
      }
    }
    if (blocks.size() != reached) {
      throw new IllegalStateException("a jump's target was never started, or started twice");
    }
    return blocks;
  }
}
