package readonlymutation.lib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public final class SeasonFare implements Fare {
  private final List<String> zones = new ArrayList<>();

  @Override
  public List<String> getZones() {
    return Collections.unmodifiableList(zones);
  }
}
