package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A record keeps its caller's mutable value without copying it. */
public final class MutableValueType extends Rule {
  public MutableValueType() {
    super(
        "MutableValueType",
        Kind.DESIGN,
        "A record keeps its caller's mutable value without copying it",
        "A record is read as a value, but whoever passed in the array, collection or date"
            + " can still change it, and with it the record's equality and hash code. Copy it in a"
            + " compact constructor.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
