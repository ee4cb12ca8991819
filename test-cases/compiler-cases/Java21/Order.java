package java21;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;

/** The getters that the other files misuse: one copies, one is read-only, one is live. */
class Order {
  private final Date due = new Date();
  private final Date seen = new Date();
  private final List<String> lines = new ArrayList<>();

  Date getDue() {
    return new Date(due.getTime());
  }

  Date getSeen() {
    return seen;
  }

  List<String> getLines() {
    return Collections.unmodifiableList(lines);
  }
}
