package dev.propriety.core.symbols;

/**
 * A field as code names it. {@code Program.field} finds its declaration.
 *
 * @param owner the declaring type or a subtype of it
 */
public record FieldRef(String owner, String name, String type) {}
