package dev.propriety.core.source;

import dev.propriety.core.symbols.Position;
import java.util.List;

/**
 * The text of a method, constructor or lambda.
 *
 * @param parameters a symbol for each of the parameter types
 * @param open the opening brace; for an implicit member, the class; for a lambda's expression, that
 * @param close the closing brace, or else the same as {@code open}
 */
public record MethodSyntax<N>(
    List<?> parameters,
    List<String> parameterTypes,
    List<? extends N> statements,
    Position open,
    Position close) {
  public MethodSyntax {
    parameters = List.copyOf(parameters);
    parameterTypes = List.copyOf(parameterTypes);
    statements = List.copyOf(statements);
  }
}
