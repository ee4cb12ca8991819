package setterbypassed;

import java.util.Objects;
import java.util.function.Consumer;

public class CheckSkipped {
  private static final int DEFAULT = Integer.getInteger("level", 3);

  private int level;

  public int getLevel() {
    return level;
  }

  public void setLevel(int level) {
    if (level < 0 || level > 10) {
      throw new IllegalArgumentException();
    }
    this.level = level;
  }

  public void assign(int value) {
    level = value; // finding: SetterBypassed "assign() writes 'level' directly and skips the check in setLevel()"
  }

  public void add(int value) {
    this.level += value; // finding: SetterBypassed "add()"
  }

  public void raise() {
    level++; // finding: SetterBypassed "raise()"
  }

  public void throughAlias(long value) {
    CheckSkipped self = this;
    int narrowed = (int) value;
    self.level = (narrowed); // finding: SetterBypassed "throughAlias()"
  }

  public void chosen(boolean reset, int value) {
    level = reset ? 0 : value; // finding: SetterBypassed "chosen()"
  }

  public void switched(int mode, int value) {
    level = // finding: SetterBypassed "switched()"
        switch (mode) {
          case 0 -> 1;
          default -> value;
        };
  }

  public void afterUnrelatedCheck(String reason, int value) {
    if (reason == null) {
      throw new IllegalArgumentException();
    }
    level = value; // finding: SetterBypassed "afterUnrelatedCheck()"
  }

  public void afterEarlyReturn(boolean skip, int value) {
    if (skip) {
      return;
    }
    level = value; // finding: SetterBypassed "afterEarlyReturn()"
  }

  public void onAnother(CheckSkipped other, int value) {
    other.level = value; // finding: SetterBypassed "onAnother()"
  }

  public Consumer<Integer> deferred() {
    return value -> level = value; // finding: SetterBypassed "deferred()"
  }

  public Runnable anonymous(int step) {
    return new Runnable() {
      @Override
      public void run() {
        level -= step; // finding: SetterBypassed "run()"
      }
    };
  }

  class Editor {
    void apply(int value) {
      level = value; // finding: SetterBypassed "apply()"
    }
  }

  public void viaHelper(int value) {
    store(value);
  }

  private void store(int value) {
    level = value; // finding: SetterBypassed "store()"
  }

  public void constant() {
    level = 5;
  }

  public void namedConstant(boolean high) {
    level = high ? 10 : DEFAULT;
  }

  public void sameField(CheckSkipped other) {
    level = other.level;
  }

  public void sameFieldByGetter(CheckSkipped other) {
    level = other.getLevel();
  }

  public void restored(Runnable action) {
    int saved = level;
    try {
      action.run();
    } finally {
      level = saved;
    }
  }

  public void ownCheck(int value) {
    if (value > 5) {
      throw new IllegalArgumentException();
    }
    level = value;
  }

  public void ownGuard() {
    if (level < 10) {
      level++;
    }
  }

  public void guardThroughHelper() {
    if (hasRoom()) {
      level++;
    }
  }

  private boolean hasRoom() {
    return level < 10;
  }

  public boolean guardByEarlyReturn(int amount) {
    if (amount > level) {
      return false;
    }
    level -= amount;
    return true;
  }

  public void clamped(int value) {
    level = Math.max(0, Math.min(10, value));
  }

  public void validatedAfterwards(int value) {
    level = value;
    validate();
  }

  private void validate() {
    if (level < 0) {
      throw new IllegalStateException();
    }
  }

  public void callerChecks(int value) {
    Objects.checkIndex(value, 11);
    storeChecked(value);
  }

  public void callerPassesConstant() {
    storeChecked(1);
  }

  private void storeChecked(int value) {
    level = value;
  }
}
