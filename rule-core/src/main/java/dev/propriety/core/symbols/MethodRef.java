package dev.propriety.core.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor as code names it. {@code Program.method} finds its declaration.
 *
 * <p>Parameter and return types are those of the declaration, erased. A constructor's hidden
 * parameters (outer instance, enum name and ordinal, captured variables) are left out.
 */
public final class MethodRef {
  public static final String CONSTRUCTOR = "<init>";
  public static final String CLASS_INITIALISER = "<clinit>";

  private final String owner;
  private final String name;
  private final List<String> parameterTypes;
  private final String returnType;
  private final int hash;
  private final boolean isConstructor;

  /**
   * Names a method.
   *
   * @param owner the erased static type of the receiver, which need not declare the method
   */
  public MethodRef(String owner, String name, List<String> parameterTypes, String returnType) {
    this.owner = owner;
    this.name = name;
    this.parameterTypes = List.copyOf(parameterTypes);
    this.returnType = returnType;
    this.hash = (owner.hashCode() * 31 + name.hashCode()) * 31 + parameterTypes.size();
    this.isConstructor = name.equals(CONSTRUCTOR);
  }

  public String owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  public List<String> parameterTypes() {
    return parameterTypes;
  }

  public String returnType() {
    return returnType;
  }

  /** The same method, named through another type. */
  public MethodRef on(String otherOwner) {
    return otherOwner.equals(owner)
        ? this
        : new MethodRef(otherOwner, name, parameterTypes, returnType);
  }

  public boolean isConstructor() {
    return isConstructor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodRef that
        && name.equals(that.name)
        && owner.equals(that.owner)
        && parameterTypes.equals(that.parameterTypes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return owner + "#" + name + "(" + String.join(",", parameterTypes) + ")";
  }
}
