package withlombok;

import lombok.NoArgsConstructor;

/** A class file keeps no annotation of Lombok's, so none may count as a framework's. */
@NoArgsConstructor
public class Counter {
  private Integer count;

  public void setCount(Integer count) {
    this.count = count;
  }

  public int getTotal() {
    return count; // finding: UnboxingGetter "'count'"
  }
}
