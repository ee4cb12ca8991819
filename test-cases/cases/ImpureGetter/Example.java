package impuregetter;

public class Example {
  private int ticket;

  public int getTicket() {
    return ticket++; // finding: ImpureGetter "getTicket() advances 'ticket'"
  }
}
