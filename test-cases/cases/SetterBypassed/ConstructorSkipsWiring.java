package setterbypassed;

import java.util.HashMap;
import java.util.Map;

/** The setter takes over the settings of its argument; the constructor only stores it. */
public class ConstructorSkipsWiring {
  private final Map<String, String> rules = new HashMap<>();
  private ConstructorSkipsWiring league;

  public ConstructorSkipsWiring(ConstructorSkipsWiring league) {
    this.league = league; // finding: SetterBypassed "the update of 'rules'"
  }

  public void setLeague(ConstructorSkipsWiring league) {
    this.league = league;
    if (league != null) {
      rules.putAll(league.rules);
    }
  }

  public String rule(String name) {
    return rules.get(name);
  }
}
