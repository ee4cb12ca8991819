package incompletecopy;

import java.time.ZoneId;
import java.time.ZonedDateTime;

public class OpenValueTypes {
  private String name;
  private int priority;
  private int retries;
  private ZoneId zone = ZoneId.of("UTC");

  public OpenValueTypes() {}

  public OpenValueTypes(OpenValueTypes other) { // finding: IncompleteCopy "'zone'"
    name = other.name;
    priority = other.priority;
    retries = other.retries;
  }

  public void setZone(ZoneId zone) {
    this.zone = zone;
  }

  public ZonedDateTime now() {
    return ZonedDateTime.now(zone);
  }
}
