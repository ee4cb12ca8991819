package shop;

/** The rules match this annotation by its simple name, so a project may declare its own. */
@interface BackingField {
  String[] allow() default {};
}
