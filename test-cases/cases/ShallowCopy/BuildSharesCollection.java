package shallowcopy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The product keeps a view of the builder's map, which the builder goes on changing. */
public final class BuildSharesCollection {
  private final Map<String, Integer> prices;

  private BuildSharesCollection(Map<String, Integer> prices) {
    this.prices = prices;
  }

  public Integer priceOf(String dish) {
    return prices.get(dish);
  }

  public static final class Builder {
    private final Map<String, Integer> prices = new LinkedHashMap<>();

    public Builder dish(String name, int cents) {
      prices.put(name, cents);
      return this;
    }

    public BuildSharesCollection build() {
      return new BuildSharesCollection(Collections.unmodifiableMap(prices)); // finding: ShallowCopy "sharing the builder's 'prices', which dish() changes"
    }
  }
}
