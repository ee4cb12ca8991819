package conventions;

import java.io.File;

/** Names that promise a plain read, and names that announce work. */
public class GetterNames {
  private final File stock = new File("stock");
  private int next;
  private int previous;
  private int size;

  public long getBytes() { return stock.length(); } // finding: SlowGetter "getBytes()"
  public boolean isThere() { return stock.exists(); } // finding: SlowGetter "isThere()"
  public long size() { return size + stock.length(); } // finding: SlowGetter "size()"

  public long getAndBytes() { return stock.length(); }
  public long getOrBytes() { return stock.length(); }
  public long getNextBytes() { return stock.length(); }
  public long getNewBytes() { return stock.length(); }
  public long getRandomBytes() { return stock.length(); }
  public long getBytesAndClear() { return stock.length(); }
  public long getBytesAndReset() { return stock.length(); }
  public long next() { return next + stock.length(); }
  public long previous() { return previous + stock.length(); }

  interface Step {
    Step add();
    Step subtract();
    Step multiply();
    Step plus();
    Step minus();
    Step concat();
    Step next();
    Step getNext();
    Step normalised();
  }

  static class MovesOn {
    private Step step;

    Step getAfterAdd() { return step = step.add(); } // finding: ImpureGetter "'step'"
    Step getAfterSubtract() { return step = step.subtract(); } // finding: ImpureGetter "'step'"
    Step getAfterMultiply() { return step = step.multiply(); } // finding: ImpureGetter "'step'"
    Step getAfterPlus() { return step = step.plus(); } // finding: ImpureGetter "'step'"
    Step getAfterMinus() { return step = step.minus(); } // finding: ImpureGetter "'step'"
    Step getAfterConcat() { return step = step.concat(); } // finding: ImpureGetter "'step'"
    Step getAfterNext() { return step = step.next(); } // finding: ImpureGetter "'step'"
    Step getAfterGetNext() { return step = step.getNext(); } // finding: ImpureGetter "'step'"
    Step getSettled() { return step = step.normalised(); }
  }
}
