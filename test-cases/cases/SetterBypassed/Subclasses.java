package setterbypassed;

public class Subclasses {
  public static class OfLibraryClass extends setterbypassed.lib.Dial {
    public void spin(int by) {
      angle += by; // finding: SetterBypassed "the notification"
    }

    public void spend(int count) {
      super.steps -= count; // finding: SetterBypassed "the check"
    }

    public Runnable later() {
      return new Runnable() {
        @Override
        public void run() {
          steps--; // finding: SetterBypassed "the check"
        }
      };
    }

    public void spinAndTell(int by) {
      angle += by;
      turned();
    }

    public void setAngle(String text) {
      angle = Integer.parseInt(text);
    }
  }

  public static class Account {
    protected long balance;
    protected String owner = "";
    protected String label = "";
    protected boolean dirty;

    public void setBalance(long balance) {
      if (balance < 0) {
        throw new IllegalArgumentException();
      }
      this.balance = balance;
    }

    public void setOwner(String owner) {
      this.owner = owner.trim();
    }

    public void setLabel(String label) {
      store(label);
      dirty = true;
    }

    protected void store(String text) {
      label = text;
    }
  }

  public static class Savings extends Account {
    public Savings() {}

    public Savings(long opening) {
      balance = opening; // finding: SetterBypassed "the check"
    }

    public void withdraw(long amount) {
      balance -= amount; // finding: SetterBypassed "the check"
    }

    @Override
    public void store(String text) {
      label = "*" + text;
    }
  }

  public static class Junior extends Savings {
    public Junior handOver(String heir) {
      this.owner = heir; // finding: SetterBypassed "the normalisation"
      return this;
    }

    public void unlabel() {
      label = ""; // finding: SetterBypassed "'dirty'"
    }
  }

  /** The override lifts the limit. */
  public static class Overdraft extends Account {
    @Override
    public void setBalance(long balance) {
      this.balance = balance;
    }

    public void withdraw(long amount) {
      balance -= amount;
    }
  }

  public static class Plain {
    protected int size;

    public void setSize(int size) {
      this.size = size;
    }
  }

  /** The override brings one in. */
  public static class Stricter extends Plain {
    @Override
    public void setSize(int size) {
      if (size < 0) {
        throw new IllegalArgumentException();
      }
      super.setSize(size);
    }

    public void shrink(int by) {
      size -= by; // finding: SetterBypassed "the check"
    }
  }
}
