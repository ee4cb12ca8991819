package dev.propriety.core.model;

import dev.propriety.core.symbols.Position;
import java.util.List;

/** A field. Synthetic fields are not part of the model. Compared by identity. */
public final class FieldDecl implements Declaration {
  private final TypeDecl owner;
  private final String name;
  private final String type;
  private final int modifiers;
  private final List<Annotation> annotations;
  private final Position position;

  public FieldDecl(
      TypeDecl owner,
      String name,
      String type,
      int modifiers,
      List<Annotation> annotations,
      Position position) {
    this.owner = owner;
    this.name = name;
    this.type = type;
    this.modifiers = modifiers;
    this.annotations = List.copyOf(annotations);
    this.position = position;
  }

  public TypeDecl owner() {
    return owner;
  }

  @Override
  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  @Override
  public int modifiers() {
    return modifiers;
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  @Override
  public Position position() {
    return position;
  }

  @Override
  public String toString() {
    return owner.name() + "#" + name;
  }
}
