package lazygetterbypassed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class KindsOfLaziness {
  private static final Object UNSET = new Object();
  private static String shared;

  protected int total = -1;
  private int belowZero = -1;
  private long zero;
  private double notANumber = Double.NaN;
  private Object marked = UNSET;
  private double mean;
  private boolean meanKnown;
  private int sum;
  private boolean dirty = true;
  private String locked;
  private volatile String doubleChecked;
  private String earlyReturn;
  private String ternary;
  private String throughHelper;
  private List<String> wrapped;

  private static int compute() {
    return Integer.getInteger("n", 1);
  }

  public int getTotal() {
    if (total == -1) {
      total = compute();
    }
    return total;
  }

  public int getBelowZero() {
    if (belowZero < 0) {
      belowZero = compute();
    }
    return belowZero;
  }

  public long zero() {
    if (zero == 0) {
      zero = compute();
    }
    return zero;
  }

  public double getNotANumber() {
    if (Double.isNaN(notANumber)) {
      notANumber = compute();
    }
    return notANumber;
  }

  public Object getMarked() {
    if (marked == UNSET) {
      marked = System.getProperty("p");
    }
    return marked;
  }

  public double getMean() {
    if (!meanKnown) {
      mean = compute();
      meanKnown = true;
    }
    return mean;
  }

  public int getSum() {
    if (dirty) {
      recompute();
    }
    return sum;
  }

  private void recompute() {
    sum = 0;
    sum += compute();
    dirty = false;
  }

  public synchronized String getLocked() {
    if (null == locked) {
      locked = "" + compute();
    }
    return locked;
  }

  public String getDoubleChecked() {
    String local = doubleChecked;
    if (local == null) {
      synchronized (this) {
        local = doubleChecked;
        if (local == null) {
          doubleChecked = local = "" + compute();
        }
      }
    }
    return local;
  }

  public String getEarlyReturn() {
    if (earlyReturn != null) {
      return earlyReturn;
    }
    String made = "" + compute();
    earlyReturn = made;
    return made;
  }

  public String getTernary() {
    return ternary != null ? ternary : (ternary = "" + compute());
  }

  public String getThroughHelper() {
    ensureLoaded();
    return throughHelper;
  }

  private void ensureLoaded() {
    if (throughHelper == null) {
      throughHelper = "" + compute();
    }
  }

  public List<String> getWrapped() {
    if (wrapped == null) {
      wrapped = new ArrayList<>();
    }
    return Collections.unmodifiableList(wrapped);
  }

  static String getShared() {
    if (shared == null) {
      shared = "" + compute();
    }
    return shared;
  }

  public void readAll(List<Object> out) {
    out.add(total); // finding: LazyGetterBypassed "getTotal()"
    out.add(belowZero); // finding: LazyGetterBypassed "getBelowZero()"
    out.add(zero); // finding: LazyGetterBypassed "zero()"
    out.add(notANumber); // finding: LazyGetterBypassed "getNotANumber()"
    out.add(marked); // finding: LazyGetterBypassed "getMarked()"
    out.add(mean); // finding: LazyGetterBypassed "getMean()"
    out.add(sum); // finding: LazyGetterBypassed "getSum()"
    out.add(locked.trim()); // finding: LazyGetterBypassed "getLocked()"
    out.add(doubleChecked.trim()); // finding: LazyGetterBypassed "getDoubleChecked()"
    out.add(earlyReturn.trim()); // finding: LazyGetterBypassed "getEarlyReturn()"
    out.add(ternary.trim()); // finding: LazyGetterBypassed "getTernary()"
    out.add(throughHelper.trim()); // finding: LazyGetterBypassed "getThroughHelper()"
    out.add(wrapped.size()); // finding: LazyGetterBypassed "getWrapped()"
    out.add(shared.trim()); // finding: LazyGetterBypassed "getShared()"
  }

  public double guarded() {
    ensureLoaded();
    return (meanKnown ? mean : 0) + (total != -1 ? total : 0) + throughHelper.length();
  }
}
