package impuregetter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Two threads that only read get a ConcurrentModificationException. */
public class GetterSortsOwnList {
  private final List<Integer> bids = new ArrayList<>();

  public void bid(int amount) {
    bids.add(amount);
  }

  public List<Integer> getBids() {
    Collections.sort(bids); // finding: ImpureGetter "sorts 'bids' in place with Collections.sort()"
    return new ArrayList<>(bids);
  }
}
