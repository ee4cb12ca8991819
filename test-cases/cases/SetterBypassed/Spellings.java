package setterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public class Spellings {
  public static class Account {
    private long balance;
    private final List<String> log = new ArrayList<>();
    private boolean frozen;

    public long getBalance() {
      return balance;
    }

    public void setBalance(long b) {
      if (b < 0) throw new IllegalArgumentException();
      balance = b;
    }

    public void checksOnlyTheSign(long a) {
      if (a <= 0) throw new IllegalArgumentException();
      balance -= a; // finding: SetterBypassed "checksOnlyTheSign()"
    }

    public void throughGetter(long a) {
      long n = getBalance() - a;
      log.add("x" + a);
      balance = n; // finding: SetterBypassed "throughGetter()"
    }

    public void checksOnlyState(long a) {
      if (frozen) throw new IllegalStateException();
      balance -= a; // finding: SetterBypassed "checksOnlyState()"
    }

    public void transfer(Account to, long a) {
      balance -= a; // finding: SetterBypassed "transfer()"
      to.setBalance(to.getBalance() + a);
    }

    public void inLambda(List<Long> l) {
      l.forEach(a -> balance -= a); // finding: SetterBypassed "inLambda()"
    }

    public void throughHelper(long a) {
      balance = minus(a); // finding: SetterBypassed "throughHelper()"
    }

    private long minus(long a) {
      return balance - a;
    }

    public void exactly(long a) {
      balance = Math.subtractExact(balance, a); // finding: SetterBypassed "exactly()"
    }

    public Runnable later(long a) {
      return () -> balance = a; // finding: SetterBypassed "later()"
    }

    public static void fromOutside(Account x, long a) {
      x.balance -= a; // finding: SetterBypassed "fromOutside()"
    }

    public long returning(long a) {
      balance -= a; // finding: SetterBypassed "returning()"
      return balance;
    }

    public void recorded(long a) {
      balance -= a; // finding: SetterBypassed "recorded()"
      record(a);
    }

    private void record(long a) {
      if (a > 1000) log.add("big");
    }

    public void warning(long a) {
      balance -= a; // finding: SetterBypassed "warning()"
      if (balance < 100) log.add("low");
    }

    public void varargs(long... as) {
      for (long a : as) balance += a; // finding: SetterBypassed "varargs()"
    }

    public void eitherWay(long a, boolean out) {
      balance += out ? -a : a; // finding: SetterBypassed "eitherWay()"
    }

    public void boxed(Long a) {
      balance = a; // finding: SetterBypassed "boxed()"
    }

    public void withFee(long a) {
      balance -= a > 100 ? a + 1 : a; // finding: SetterBypassed "withFee()"
    }

    public void scaled(double r) {
      balance = Math.round(balance * r); // finding: SetterBypassed "scaled()"
    }

    public void skipsZero(long a) {
      if (a == 0) return;
      balance -= a; // finding: SetterBypassed "skipsZero()"
    }

    public void fromReader(java.io.Reader r) throws Exception {
      balance -= r.read(); // finding: SetterBypassed "fromReader()"
    }

    public void deposit(long a) {
      if (a <= 0) throw new IllegalArgumentException();
      balance += a;
    }

    public void checked(long a) {
      if (a > balance) throw new IllegalArgumentException();
      balance -= a;
    }

    public void checkedByHelper(long a) {
      need(a);
      balance -= a;
    }

    private void need(long a) {
      if (a > balance) throw new IllegalArgumentException();
    }

    public void clamped(long a) {
      balance -= Math.min(a, balance);
    }

    public void guarded(long a) {
      if (canPay(a)) balance -= a;
    }

    public boolean canPay(long a) {
      return a <= balance;
    }
  }

  public static class Profile {
    private String email = "";
    private String name = "";
    private List<String> tags;
    private int v;

    public void setEmail(String e) {
      email = e.trim().toLowerCase();
    }

    public void setName(String n) {
      if (n.length() > 20) throw new IllegalArgumentException();
      name = n;
    }

    public Profile tags(List<String> t) {
      tags = new ArrayList<>(t);
      return this;
    }

    public void setV(int x) {
      v = Math.max(0, Math.min(100, x));
    }

    public void joined(String u, String d) {
      email = u + "@" + d; // finding: SetterBypassed "joined()"
    }

    public void appended(String s) {
      name += s; // finding: SetterBypassed "appended()"
    }

    public void trimmed(String s) {
      name = s.trim(); // finding: SetterBypassed "trimmed()"
    }

    public void notNull(String s) {
      email = Objects.requireNonNull(s); // finding: SetterBypassed "notNull()"
    }

    public void defaulted(List<String> t) {
      tags = t == null ? List.of() : t; // finding: SetterBypassed "defaulted()"
    }

    public void louder() {
      v += 10; // finding: SetterBypassed "louder()"
    }

    public void orEmpty(String s) {
      email = s == null ? "" : s; // finding: SetterBypassed "orEmpty()"
    }
  }
}
