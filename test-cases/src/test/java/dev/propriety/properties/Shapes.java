package dev.propriety.properties;

import java.util.List;

/**
 * The code that classes are generated from, both right and wrong. Any mixture compiles. {@code @P}
 * is the property's field and {@code @Q} a sibling of the same type; {@code @} also marks a call on
 * the same object. {@link Kind} fills in the words in capitals.
 */
final class Shapes {
  /** The rules that these shapes must provoke. Another rule needs no shape. */
  static final List<String> RULES =
      List.of(
          "PublicMutableField",
          "PublicMutableContents",
          "GetterLeaksState",
          "MutableValueType",
          "SetterBypassed",
          "LazyGetterBypassed",
          "BackingFieldAccess",
          "MismatchedAccessor",
          "RecursiveAccessor",
          "SlowGetter",
          "ThrowingGetter",
          "ImpureGetter",
          "LostMutation",
          "ReadOnlyMutation",
          "ShallowCopy",
          "IncompleteCopy",
          "CopyInLoop");

  static final List<String> FIELDS =
      List.of(
          "private TYPE ~P;",
          "private TYPE ~P = FRESH;",
          "private TYPE ~P = FRESH;",
          "protected TYPE ~P;",
          "public TYPE ~P;",
          "@BackingField private TYPE ~P;");

  static final List<String> GETTERS =
      List.of(
          "return @~P;",
          "return COPY[@~P];",
          "return COPY[@~P];",
          "return READ_ONLY[@~P];",
          "return @~Q;",
          "return @get^P();",
          "if (@~P == UNSET) { @~P = FRESH; } return @~P;",
          "if (@~P != UNSET) { return @~P; } @~P = COPY[@~Q]; return @~P;",
          "new java.io.File(\"stock\").list(); return @~P;",
          "if (INVALID[@~P]) { throw new IllegalArgumentException(); } return @~P;",
          "return @~V++ > 0 ? @~P : FRESH;");

  static final List<String> SETTERS =
      List.of(
          "@~P = value;",
          "@~P = COPY[value];",
          "@~Q = value;",
          "if (INVALID[value]) { throw new IllegalArgumentException(); } @~P = value;",
          "@~P = value; for (Runnable listener : @~L) { listener.run(); }",
          "@~P = value; @~V++;");

  /** Bodies of a method with the parameter {@code value}. */
  static final List<String> USES =
      List.of(
          "@~P = value;",
          "@~P = FRESH;",
          "@set^P(value);",
          "if (MEASURE[value] > 2) { @~P = value; }",
          "Runnable later = () -> { @~P = value; }; later.run();",
          "CHANGE[@~P]",
          "System.out.println(MEASURE[@~P]);",
          "@get^P(); System.out.println(MEASURE[@~P]);",
          "CHANGE[@get^P()]");

  /** Bodies of a method in another file, with the parameter {@code subject}. */
  static final List<String> CLIENTS =
      List.of(
          "CHANGE[subject.get^P()]",
          "TYPE held = subject.get^P(); CHANGE[held]",
          "TYPE held = subject.get^P(); CHANGE[held] subject.set^P(held);",
          "for (int i = 0; i < MEASURE[subject.get^P()]; i++) { System.out.println(i); }");

  /** Statements of the copy constructor. */
  static final List<String> COPIES =
      List.of("@~P = other.~P;", "@~P = COPY[other.~P];", "@~P = other.~Q;", "");

  private Shapes() {}
}
