package dev.propriety.core.facts.copying;

/**
 * From a product to a builder, and on to a new product.
 *
 * @param reopening fills the builder from the product, as {@code toBuilder()} does
 */
public record RoundTrip(Copy reopening, Build build) {}
