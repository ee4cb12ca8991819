package setterbypassed;

public class Example {
  private long balance;

  public void setBalance(long balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("overdrawn");
    }
    this.balance = balance;
  }

  public void withdraw(long amount) {
    balance -= amount; // finding: SetterBypassed "withdraw() writes 'balance' directly and skips the check in setBalance(); call setBalance() instead."
  }
}
