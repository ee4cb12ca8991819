package shop;

import java.util.ArrayList;
import java.util.List;

/** A customer's prepaid balance, in cents. */
public class Account {
  private long balance;
  private List<String> history;

  public long getBalance() {
    return balance;
  }

  public void setBalance(long balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("an account cannot be overdrawn");
    }
    this.balance = balance;
  }

  public void withdraw(long amount) {
    balance -= amount;
    getHistory().add("withdrew " + amount);
  }

  public List<String> getHistory() {
    if (history == null) {
      history = new ArrayList<>();
    }
    return history;
  }

  public int countTransactions() {
    return history.size();
  }
}
