package shop;

import java.util.List;

/** A placed order. */
public record Order(int number, List<String> articles) {}
