package getterleaksstate;

import java.util.ArrayList;
import java.util.List;

public class Example {
  private final List<String> guests = new ArrayList<>();

  public void invite(String guest) {
    if (guest.isBlank()) {
      throw new IllegalArgumentException("A guest needs a name");
    }
    guests.add(guest);
  }

  public List<String> getGuests() {
    return guests; // finding: GetterLeaksState "getGuests() hands out the live 'guests', so callers can change it and skip the check in invite()"
  }
}
