package conventions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names which say that a value is meant to be shared. */
public class LiveValues {
  public static final Set<String> SESSIONS = newConcurrentSet();
  public static final Set<String> VISITORS = newSet(); // finding: PublicMutableContents "'VISITORS'"

  private final List<String> guests = new ArrayList<>();

  static Set<String> newConcurrentSet() { return new HashSet<>(); }
  static Set<String> newSet() { return new HashSet<>(); }

  public void invite(String guest) {
    if (guest.isBlank()) throw new IllegalArgumentException();
    guests.add(guest);
  }

  public List<String> getGuests() { return guests; } // finding: GetterLeaksState "getGuests()"
  public List<String> getGuestsRef() { return guests; }
  public List<String> getGuestsReference() { return guests; }
  public List<String> getGuestsInternal() { return guests; }
  public List<String> getGuestsRaw() { return guests; }
  public List<String> getGuestsBacking() { return guests; }
  public List<String> getGuestsUnderlying() { return guests; }
  public List<String> getGuestsUnsafe() { return guests; }
  public List<String> getGuestsLive() { return guests; }
  public List<String> getGuestsMutable() { return guests; }
  public List<String> getGuestsModifiable() { return guests; }
  public List<String> getGuestsNoCopy() { return guests; }

  /** The check only tells its caller that there was nothing to remove. */
  public static class ChecksRemoval {
    private final List<String> tags = new ArrayList<>();

    public void drop(String tag) {
      if (tag.isBlank()) throw new IllegalArgumentException();
      tags.remove(tag);
    }

    public List<String> getTags() { return tags; }
  }
}
