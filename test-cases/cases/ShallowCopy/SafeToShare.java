package shallowcopy;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

class SafeToShare {
  static class NeverChangedInPlace implements Cloneable {
    private final String name = "n";
    private final List<String> constants = List.of("a");
    private final List<String> filledOnce = new ArrayList<>();
    private List<String> replaced = new ArrayList<>();
    private int[] copiedFirst = new int[4];
    private Map<String, String> lazy;

    NeverChangedInPlace() {
      fill();
    }

    private void fill() {
      filledOnce.add(name);
    }

    void add(String item) {
      List<String> next = new ArrayList<>(replaced);
      next.add(item);
      replaced = next;
    }

    void set(int index, int value) {
      copiedFirst = copiedFirst.clone();
      copiedFirst[index] = value;
    }

    int read() {
      int length = 0;
      for (String item : filledOnce) {
        length += item.length();
      }
      return length + constants.size();
    }

    Map<String, String> getLazy() {
      if (lazy == null) {
        lazy = new HashMap<>();
        lazy.put(name, name);
      }
      return lazy;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class MailService {
    private String host;

    void setHost(String host) {
      this.host = host;
    }

    String getHost() {
      return host;
    }
  }

  static class Collaborators {
    private final MailService mail;
    private final AtomicInteger sequence;
    private final ConcurrentMap<String, String> seen;
    private final Map<String, String> cache;

    Collaborators(Collaborators other) {
      mail = other.mail;
      sequence = other.sequence;
      seen = other.seen;
      cache = other.cache;
    }

    void work(String key) {
      mail.setHost(key);
      sequence.incrementAndGet();
      seen.put(key, key);
      cache.computeIfAbsent(key, String::trim);
    }
  }

  static class CopiedAfterwards implements Cloneable {
    private List<String> direct = new ArrayList<>();
    private List<String> bySetter = new ArrayList<>();
    private List<String> byHelper = new ArrayList<>();
    private List<String> ifPresent;
    private List<String> dropped;

    void clear() {
      direct.clear();
      bySetter.clear();
      byHelper.clear();
      ifPresent.clear();
      dropped.clear();
    }

    void setBySetter(List<String> items) {
      bySetter = new ArrayList<>(items);
    }

    private void detach() {
      byHelper = new ArrayList<>(byHelper);
    }

    @Override
    public CopiedAfterwards clone() throws CloneNotSupportedException {
      CopiedAfterwards copy = (CopiedAfterwards) super.clone();
      copy.direct = new ArrayList<>(direct);
      copy.setBySetter(bySetter);
      copy.detach();
      if (ifPresent != null) {
        copy.ifPresent = new ArrayList<>(ifPresent);
      }
      copy.dropped = null;
      return copy;
    }
  }

  static class CallerChooses {
    private final double[] data;

    CallerChooses(CallerChooses other, boolean deep) {
      data = deep ? other.data.clone() : other.data;
    }

    void set(int index, double value) {
      data[index] = value;
    }
  }

  static class CopyOnWrite {
    private int[] data = new int[4];
    private boolean shared;

    CopyOnWrite(CopyOnWrite other) {
      data = other.data;
      shared = true;
      other.shared = true;
    }

    void set(int index, int value) {
      if (shared) {
        data = data.clone();
        shared = false;
      }
      data[index] = value;
    }
  }

  static class NestedScope {
    private final NestedScope outer;
    private final List<String> errors;

    NestedScope(NestedScope outer) {
      this.outer = outer;
      errors = outer.errors;
    }

    void fail(String error) {
      errors.add(error);
    }
  }

  static class Window {
    private final byte[] buffer;
    private final int offset;
    private final int length;

    Window(Window whole, int offset, int length) {
      buffer = whole.buffer;
      this.offset = whole.offset + offset;
      this.length = length;
    }

    void put(int index, byte value) {
      buffer[offset + index] = value;
    }
  }

  static class ScratchSpace implements Cloneable {
    private final Calendar calendar = Calendar.getInstance();
    private int[] areas;

    int getYear(long time) {
      calendar.setTimeInMillis(time);
      return calendar.get(Calendar.YEAR);
    }

    void draw() {
      layOut();
      areas[0] = 1;
    }

    private void layOut() {
      areas = new int[2];
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class Precision {
    private final int digits = 10;
    private final int radix = 10;
    private int flags;

    int getDigits() {
      return digits;
    }

    int getRadix() {
      return radix;
    }

    void setFlags(int flags) {
      this.flags = flags;
    }
  }

  static class SharesItsSettings {
    private final Precision precision;

    SharesItsSettings(SharesItsSettings other) {
      precision = other.precision;
    }

    void overflow() {
      precision.setFlags(1);
    }
  }
}
