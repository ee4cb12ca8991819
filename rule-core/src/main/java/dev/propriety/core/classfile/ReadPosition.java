package dev.propriety.core.classfile;

import dev.propriety.core.symbols.Position;

/** A field read has no line of its own in a class file, so its user's line can correct it. */
final class ReadPosition implements Position {
  private int line;

  ReadPosition(int line) {
    this.line = line;
  }

  void notBefore(int laterLine) {
    line = Math.max(line, laterLine);
  }

  @Override
  public int line() {
    return line;
  }
}
