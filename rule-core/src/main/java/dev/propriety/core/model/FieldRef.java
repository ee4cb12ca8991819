package dev.propriety.core.model;

/**
 * A field as code names it. {@link Program#field} finds its declaration.
 *
 * @param owner the declaring type or a subtype of it
 */
public record FieldRef(String owner, String name, String type) {}
