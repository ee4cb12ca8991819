package dev.propriety.core.flow;

/** A value whose origin the model does not show, such as a local that an inner class captured. */
public final class Unknown extends Value {
  public Unknown() {}
}
