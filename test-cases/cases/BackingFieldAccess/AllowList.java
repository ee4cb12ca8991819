package backingfieldaccess;

import dev.propriety.annotations.BackingField;

public class AllowList {
  @BackingField(allow = {"<init>", "reset"})
  private int level;

  @BackingField(allow = "rest")
  private int misspelt = 1; // finding: BackingFieldAccess "names \"rest\", but AllowList has no such member" [spotbugs: other line, javac gives an initialiser the line of the first annotation]

  public AllowList(int level) {
    this.level = level;
  }

  public void reset() {
    level = 0;
  }

  public Runnable reset(int value) {
    return new Runnable() {
      @Override
      public void run() {
        level = value;
      }
    };
  }

  public void raise() {
    level++; // finding: BackingFieldAccess "add \"raise\" to its allow list"
  }
}
