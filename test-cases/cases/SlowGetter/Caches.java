package slowgetter;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

class Caches {
  private enum State { NEW, LOADED }

  private static Long shared;
  private final Map<String, Long> sizes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicReference<Long> reference = new AtomicReference<>();
  private final Long[] slots = new Long[4];
  private File file;
  private String key;
  private volatile Long size;
  private long length = -1;
  private long loadedAt;
  private boolean loaded;
  private boolean enabled;
  private State state;
  private int remaining;

  Long getSize() {
    if (size == null) {
      size = file.length();
    }
    return size;
  }

  Long getDoubleChecked() {
    Long local = size;
    if (local == null) {
      synchronized (this) {
        local = size;
        if (local == null) {
          size = local = file.length();
        }
      }
    }
    return local;
  }

  Long getByEarlyReturn() {
    if (size != null) {
      return size;
    }
    long measured = file.length();
    size = measured;
    return measured;
  }

  Long getByTernary() {
    return shared != null ? shared : (shared = file.length());
  }

  long getBySentinel() {
    if (length < 0) {
      length = file.length();
    }
    return length;
  }

  long getByHelper() {
    ensureLoaded();
    return length;
  }

  long getByPredicate() {
    if (!isLoaded()) {
      load();
    }
    return length;
  }

  long getByState() {
    if (state != State.LOADED) {
      length = file.length();
      state = State.LOADED;
    }
    return length;
  }

  long getUntilExpiry() {
    long now = System.nanoTime();
    if (!enabled || now - loadedAt > 1_000) {
      length = file.length();
      loadedAt = now;
    }
    return length;
  }

  long getUntilStale() {
    boolean stale = System.nanoTime() > loadedAt;
    if (stale) {
      length = file.length();
      loadedAt = System.nanoTime() + 1_000;
    }
    return length;
  }

  long getByComputeIfAbsent() {
    return sizes.computeIfAbsent(key, name -> new File(name).length());
  }

  long getByGetTestPut() {
    Long known = sizes.get(key);
    if (known == null) {
      known = file.length();
      sizes.put(key, known);
    }
    return known;
  }

  long getByContainsKey() {
    return sizeOf(key);
  }

  long getBySlot() {
    if (slots[remaining] == null) {
      slots[remaining] = file.length();
    }
    return slots[remaining];
  }

  long getByReference() {
    if (reference.get() == null) {
      reference.set(file.length());
    }
    return reference.get();
  }

  long getByClaim() {
    if (started.compareAndSet(false, true)) {
      length = file.length();
    }
    return length;
  }

  List<String> getNames() {
    if (names.isEmpty()) {
      Collections.addAll(names, file.list());
    }
    return names;
  }

  long getByHolder() {
    return Holder.SIZE;
  }

  @Cacheable
  long getByFramework() {
    return file.length();
  }

  Long getStoredButNeverReused() {
    size = file.length(); // finding: SlowGetter "File.length()"
    return size;
  }

  Long getTestedButNeverStored() {
    return size != null ? size : file.length(); // finding: SlowGetter "File.length()"
  }

  long getLookedUpButNeverPut() {
    Long known = sizes.get(key);
    return known != null ? known : file.length(); // finding: SlowGetter "File.length()"
  }

  long getAfterLazyHandle() {
    if (file == null) {
      file = new File(key);
    }
    return file.length(); // finding: SlowGetter "File.length()"
  }

  long getWhileCounting() {
    if (remaining < slots.length) {
      remaining++;
      return file.length(); // finding: SlowGetter "File.length()"
    }
    return 0;
  }

  long getWhenEnabled() {
    if (enabled) {
      length = file.length(); // finding: SlowGetter "File.length()"
    }
    return length;
  }

  private boolean isLoaded() {
    return loaded;
  }

  private void ensureLoaded() {
    if (loaded) {
      return;
    }
    load();
  }

  private void load() {
    length = file.length();
    loaded = true;
  }

  private long sizeOf(String name) {
    if (sizes.containsKey(name)) {
      return sizes.get(name);
    }
    long measured = new File(name).length();
    sizes.put(name, measured);
    return measured;
  }

  private static class Holder {
    static final long SIZE = new File("holder").length();
  }

  @interface Cacheable {}
}
