package mismatchedaccessor;

import java.time.Clock;

/** The subclass keeps a field of the same name, which the inherited setter never reaches. */
public class InheritedSetterMissesHidingField extends Timetable {
  private Clock clock = Clock.systemUTC(); // finding: MismatchedAccessor "'clock' hides the field that Timetable.setClock() fills, so departure() never sees"

  public InheritedSetterMissesHidingField() {
    setClock(clock);
  }

  public long departure() {
    return clock.millis();
  }
}

class Timetable {
  private Clock clock = Clock.systemDefaultZone();

  public void setClock(Clock clock) {
    this.clock = clock;
  }

  public long arrival() {
    return clock.millis();
  }
}
