// silent: a factory that builds a new object on each call, as test fixtures do; no field could keep the value.
package nochoice;

import java.util.UUID;

public class FixtureFactory {
  public static class Reader {
    private String card;

    public void setCard(String card) {
      this.card = card;
    }
  }

  public Reader getSampleReader() {
    Reader reader = new Reader();
    reader.setCard(UUID.randomUUID().toString());
    return reader;
  }
}
