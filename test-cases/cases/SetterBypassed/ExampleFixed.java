package setterbypassed;

public class ExampleFixed {
  private long balance;

  public void setBalance(long balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("overdrawn");
    }
    this.balance = balance;
  }

  public void withdraw(long amount) {
    setBalance(balance - amount);
  }
}
