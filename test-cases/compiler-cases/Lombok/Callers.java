package withlombok;

import lombok.AccessLevel;
import lombok.Cleanup;
import lombok.SneakyThrows;
import lombok.Synchronized;
import lombok.Value;
import lombok.experimental.FieldDefaults;
import lombok.val;

public class Callers {
  @Value
  public static class Visit {
    Customer customer;
    public int minutes;
  }

  @FieldDefaults(level = AccessLevel.PUBLIC)
  public static class Totals {
    int visits; // finding: PublicMutableField "visits" [spotbugs: other line, a class file gives a field no line]
  }

  void throughGeneratedGetters(Visit visit) {
    visit.getCustomer().getNotes().add("live");
    visit.getCustomer().getOrders().add("copy"); // finding: LostMutation "getOrders()"
  }

  @SneakyThrows
  @Synchronized
  void inRewrittenBodies(Customer customer) {
    @Cleanup java.io.Reader reader = new java.io.StringReader("");
    val orders = customer.getOrders();
    orders.add("read " + reader.read()); // finding: LostMutation "getOrders()"
  }
}
