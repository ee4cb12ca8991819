package dev.propriety.core.rule;

import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.Position;
import org.jspecify.annotations.Nullable;

/**
 * One mistake.
 *
 * @param place the method, field or type in which it lies
 * @param message the problem, its evidence and the remedy
 * @param remark the end of the message, if baselines of SpotBugs may know it without that
 * @param subject the field that it is about, on which it can be suppressed too
 */
public record Finding(
    Declaration place,
    Position position,
    String message,
    @Nullable FieldDecl subject,
    @Nullable Fix fix,
    String remark) {

  public static Finding at(MethodDecl method, Position position, String message) {
    return new Finding(method, position, message, null, null, "");
  }

  public static Finding at(FieldDecl field, String message) {
    return new Finding(field, field.position(), message, field, null, "");
  }

  public Finding about(@Nullable FieldDecl field) {
    return new Finding(place, position, message, field, fix, remark);
  }

  public Finding withFix(@Nullable Fix remedy) {
    return new Finding(place, position, message, subject, remedy, remark);
  }

  /** Adds to the message of a finding that users' baselines already hold. */
  public Finding withRemark(String more) {
    return new Finding(place, position, message + more, subject, fix, remark + more);
  }

  public String messageWithoutRemark() {
    return message.substring(0, message.length() - remark.length());
  }

  /** The type in which it lies. */
  public TypeDecl type() {
    if (place instanceof MethodDecl method) {
      return method.owner();
    }
    return place instanceof FieldDecl field ? field.owner() : (TypeDecl) place;
  }
}
