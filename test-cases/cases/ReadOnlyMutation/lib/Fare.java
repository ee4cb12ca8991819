package readonlymutation.lib;

import java.util.List;
import org.jetbrains.annotations.Unmodifiable;

public sealed interface Fare permits Fare.Single, SeasonFare {
  List<String> getZones();

  record Single(String zone) implements Fare {
    @Override
    public List<String> getZones() {
      return List.of(zone);
    }
  }

  interface Tariff {
    @Unmodifiable
    List<Fare> getFares();

    List<@Unmodifiable List<Fare>> getBands();
  }
}
