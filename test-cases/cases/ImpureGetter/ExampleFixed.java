package impuregetter;

public class ExampleFixed {
  private int ticket;

  public int nextTicket() {
    return ticket++;
  }
}
