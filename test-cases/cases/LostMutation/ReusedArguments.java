package lostmutation;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.TreeSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.SerializationUtils;

class ReusedArguments {
  private static final String[] NONE = {};

  private final List<String> items = new ArrayList<>();
  private final List<String> buffer = new ArrayList<>();
  private final ArrayList<Date> dates = new ArrayList<>();
  private final String[] slots = new String[8];

  String[] getSlots() {
    return items.toArray(slots);
  }

  List<String> getBuffer() {
    return items.stream().collect(Collectors.toCollection(() -> buffer));
  }

  String[] getItems() {
    return items.toArray(NONE);
  }

  String[] getSized() {
    return items.toArray(new String[items.size()]);
  }

  Set<String> getSorted() {
    return items.stream().collect(Collectors.toCollection(TreeSet::new));
  }

  List<Date> getDates() {
    return SerializationUtils.clone(dates);
  }

  void theArgumentComesBack() {
    getSlots()[7] = "a";
    getBuffer().add("a");
  }

  void aCopyComesBack() {
    getItems()[0] = "a"; // finding: LostMutation "a copy of 'items'"
    getSized()[0] = "a"; // finding: LostMutation "a copy of 'items'"
    getSorted().add("a"); // finding: LostMutation "a copy of 'items'"
    getDates().clear(); // finding: LostMutation "a copy of 'dates'"
  }
}
