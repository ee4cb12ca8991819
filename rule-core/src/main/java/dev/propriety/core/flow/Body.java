package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reachable code of a method or lambda. Its lists must not be changed. */
public final class Body {
  private final Position start;
  private final List<Parameter> parameters;
  private final List<Block> blocks;
  private final List<Op> ops;
  private final List<Call> calls = new ArrayList<>(0);
  private final List<FieldAccess> fieldAccesses = new ArrayList<>(0);
  private final List<Closure> closures = new ArrayList<>(0);
  private final boolean jumpsBack;
  private volatile @Nullable Dominators dominators;

  Body(
      Position start,
      List<Parameter> parameters,
      List<Block> blocks,
      List<Op> ops,
      boolean jumpsBack) {
    this.jumpsBack = jumpsBack;
    this.start = start;
    this.parameters = parameters;
    this.blocks = blocks;
    this.ops = ops;
    for (Op op : ops) {
      if (op instanceof Call call) {
        calls.add(call);
      } else if (op instanceof FieldAccess access) {
        fieldAccesses.add(access);
      } else if (op instanceof Closure closure) {
        closures.add(closure);
      }
    }
  }

  /**
   * The first line that a class file knows: the first statement that has code, the closing brace of
   * an empty method, the opening brace of a constructor with an implied {@code super()}.
   */
  public Position start() {
    return start;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** In source order; the first is the entry, which has no predecessor. */
  public List<Block> blocks() {
    return blocks;
  }

  public Block entry() {
    return blocks.get(0);
  }

  /** Every operation in source order, without merges and without the bodies of lambdas. */
  public List<Op> ops() {
    return ops;
  }

  /** The calls among {@link #ops}. Several rules look through each body for one kind alone. */
  public List<Call> calls() {
    return calls;
  }

  public List<FieldAccess> fieldAccesses() {
    return fieldAccesses;
  }

  public List<Closure> closures() {
    return closures;
  }

  /** False if it has no loop, as most bodies have not. */
  public boolean jumpsBack() {
    return jumpsBack;
  }

  public Dominators dominators() {
    Dominators result = dominators;
    if (result == null) {
      result = new Dominators(blocks);
      dominators = result;
    }
    return result;
  }
}
