package backingfieldaccess;

import dev.propriety.annotations.BackingField;
import java.util.function.Supplier;

public class Accesses extends backingfieldaccess.lib.Base {
  @BackingField private String mName = "initial";

  @BackingField private static int count = 1;

  private int unmarked;

  public Accesses(String name) {
    mName = name; // finding: BackingFieldAccess "The constructor of Accesses writes 'mName'"
  }

  public String getName() {
    return mName;
  }

  public Accesses name(String name) {
    Runnable store = () -> mName = name;
    store.run();
    return this;
  }

  static int getCount() {
    return count;
  }

  public int getLength() {
    return this.mName.length(); // finding: BackingFieldAccess "getLength() reads 'mName', a @BackingField that only its accessors may touch; call getName()"
  }

  public String ofAnother(Accesses other) {
    return other.mName; // finding: BackingFieldAccess "ofAnother() reads"
  }

  public Supplier<String> deferred() {
    return () -> mName; // finding: BackingFieldAccess "deferred() reads"
  }

  public void append(String suffix) {
    mName += suffix; // finding: BackingFieldAccess "append() writes"
  }

  static void tick() {
    count++; // finding: BackingFieldAccess "give it a setter"
  }

  int inherited() {
    return depth + unmarked; // finding: BackingFieldAccess "call getDepth()"
  }

  private void helper() {
    mName = null; // finding: BackingFieldAccess "helper() writes"
  }

  class Inner {
    String getName() {
      return mName; // finding: BackingFieldAccess "getName() reads"
    }
  }
}
