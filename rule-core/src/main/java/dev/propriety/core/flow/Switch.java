package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A many-way jump. The selector is the enum constant itself, not its ordinal. */
public final class Switch extends Op {
  private final @Nullable String selectorType;
  private final List<Block> cases;
  private final Block defaultTarget;

  public Switch(
      Position position,
      Value selector,
      @Nullable String selectorType,
      List<Block> cases,
      Block defaultTarget) {
    super(position, selector);
    this.selectorType = selectorType;
    this.cases = List.copyOf(cases);
    this.defaultTarget = defaultTarget;
  }

  public Value selector() {
    return operands[0];
  }

  /** The selector's type in a switch over an enum or over patterns; otherwise it may be null. */
  public @Nullable String selectorType() {
    return selectorType;
  }

  /** One target for each label that does not share the default's target. */
  public List<Block> cases() {
    return cases;
  }

  public Block defaultTarget() {
    return defaultTarget;
  }
}
