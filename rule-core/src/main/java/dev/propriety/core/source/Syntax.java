package dev.propriety.core.source;

/**
 * Describes an analyzer's nodes, one level at a time.
 *
 * @param <N> the analyzer's node type
 */
public interface Syntax<N> {
  /** Parentheses and casts are seen through; a compile-time constant is a literal. */
  Expr<N> expression(N node);

  Stmt<N> statement(N node);
}
