package dev.propriety.core.symbols;

/** A place in a source file. A front end's own implementation also carries its syntax node. */
public interface Position {
  /** For what has no known place, such as an abstract method in a class file. */
  Position NONE = new Line(0);

  /** The line, counted from 1, or 0 if it is unknown. */
  int line();

  /** A position that is only a line number. */
  record Line(int line) implements Position {}
}
