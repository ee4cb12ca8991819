package getterleaksstate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class EscapedLocks {
  public static class InBlocks {
    private final Object lock = new Object();
    private final Map<String, String> berths = new HashMap<>();

    public boolean moor(String boat, String berth) {
      synchronized (lock) {
        if (boat.isEmpty()) {
          return false;
        }
        berths.put(boat, berth);
      }
      return true;
    }

    public Map<String, String> getBerths() {
      synchronized (lock) {
        return berths; // finding: GetterLeaksState "the live 'berths', so callers read it without the lock under which moor() changes it"
      }
    }

    public Set<String> getBoats() {
      return berths.keySet(); // finding: GetterLeaksState "a live view of 'berths'"
    }

    public Collection<String> getTaken() {
      synchronized (lock) {
        return Collections.unmodifiableCollection(berths.values()); // finding: GetterLeaksState "a live view of 'berths'"
      }
    }

    public Map<String, String> getSnapshot() {
      synchronized (lock) {
        return new HashMap<>(berths);
      }
    }

    public Map<String, String> getLiveBerths() {
      return berths;
    }
  }

  public static class Explicit {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final List<String> boats = new ArrayList<>();

    public void moor(String boat) {
      lock.writeLock().lock();
      try {
        boats.add(boat);
      } finally {
        lock.writeLock().unlock();
      }
    }

    public Iterator<String> getBoats() {
      lock.readLock().lock();
      try {
        return boats.iterator(); // finding: GetterLeaksState "under which moor() changes it"
      } finally {
        lock.readLock().unlock();
      }
    }
  }

  public static class InHelper {
    private final List<String> boats = new ArrayList<>();

    public synchronized void moor(List<String> fleet) {
      fleet.forEach(boat -> enter(boat));
    }

    private void enter(String boat) {
      boats.add(boat);
    }

    public Iterable<String> boats() {
      return boats; // finding: GetterLeaksState "under which enter() changes it"
    }
  }

  public static class NotUnderTheLock {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final List<String> after = new ArrayList<>();
    private final List<String> released = new ArrayList<>();
    private final List<String> cleanedUp = new ArrayList<>();
    private final List<String> sometimes = new ArrayList<>();
    private int count;

    public int note(String boat) {
      synchronized (this) {
        count++;
        sometimes.add(boat);
      }
      after.add(boat);
      lock.writeLock().lock();
      count++;
      lock.writeLock().unlock();
      released.add(boat);
      try {
        synchronized (this) {
          return count;
        }
      } finally {
        cleanedUp.add(boat);
      }
    }

    public void forget(String boat) {
      sometimes.remove(boat);
    }

    public synchronized List<String> getAfter() {
      return after;
    }

    public synchronized List<String> getReleased() {
      return released;
    }

    public synchronized List<String> getCleanedUp() {
      return cleanedUp;
    }

    public List<String> getSometimes() {
      return sometimes;
    }
  }

  public static class FilledWhileBuilt {
    private final List<String> boats = new ArrayList<>();

    public FilledWhileBuilt(List<String> fleet) {
      fleet.forEach(boat -> boats.add(boat));
    }

    public List<String> getBoats() {
      return boats;
    }
  }

  public static class SafeToRead {
    private final List<String> concurrent = new CopyOnWriteArrayList<>();
    private final List<String> wrapped = Collections.synchronizedList(new ArrayList<>());
    private final List<String> loaded = new ArrayList<>();
    private List<String> replaced = new ArrayList<>();

    public synchronized void moor(String boat) {
      concurrent.add(boat);
      wrapped.add(boat);
      List<String> next = new ArrayList<>(replaced);
      next.add(boat);
      replaced = next;
    }

    public synchronized List<String> getConcurrent() {
      return concurrent;
    }

    public synchronized List<String> getWrapped() {
      return wrapped;
    }

    public synchronized List<String> getReplaced() {
      return replaced;
    }

    public synchronized List<String> getLoaded() {
      if (loaded.isEmpty()) {
        loaded.add("ferry");
      }
      return loaded;
    }
  }
}
