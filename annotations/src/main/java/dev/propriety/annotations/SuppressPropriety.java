package dev.propriety.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Silences rules in Error Prone, PMD and SpotBugs alike, inside the annotated class or method, or
 * about the annotated field.
 *
 * <p>The rules match the simple name, so a copy of this annotation in any package works too.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface SuppressPropriety {
  /**
   * The rules to silence.
   *
   * @return rule names, such as {@code "SetterBypassed"}, or {@code "all"}
   */
  String[] value();
}
