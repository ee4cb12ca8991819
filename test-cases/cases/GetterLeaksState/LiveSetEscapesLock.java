package getterleaksstate;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Every access to the set holds the lock, but the getter lets callers iterate without it. */
public class LiveSetEscapesLock {
  private final Set<String> boats = new HashSet<>();

  public synchronized void moor(String boat) {
    boats.add(boat);
  }

  public synchronized void leave(String boat) {
    boats.remove(boat);
  }

  public synchronized Collection<String> getBoats() {
    return boats; // finding: GetterLeaksState "without the lock under which leave() changes it"
  }
}
