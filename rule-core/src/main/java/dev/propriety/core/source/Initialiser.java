package dev.propriety.core.source;

import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.Position;
import org.jspecify.annotations.Nullable;

/**
 * A field's initialiser, an enum constant or an initialiser block. A static field that is a
 * compile-time constant has none.
 *
 * @param position the field's name or the block's start
 * @param field null for a block
 * @param code an expression for a field, else a statement
 */
public record Initialiser<N>(Position position, @Nullable FieldRef field, N code) {}
