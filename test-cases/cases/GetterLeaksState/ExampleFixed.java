package getterleaksstate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ExampleFixed {
  private final List<String> guests = new ArrayList<>();

  public void invite(String guest) {
    if (guest.isBlank()) {
      throw new IllegalArgumentException("A guest needs a name");
    }
    guests.add(guest);
  }

  public List<String> getGuests() {
    return Collections.unmodifiableList(guests);
  }
}
