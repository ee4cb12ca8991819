package dev.propriety.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that only its own getter, its own setter and its initialiser may touch.
 *
 * <p>The rules match the simple name, so a copy of this annotation in any package works too.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface BackingField {
  /**
   * Further members that may touch the field.
   *
   * @return method names, or {@code "<init>"} for the constructors
   */
  String[] allow() default {};
}
