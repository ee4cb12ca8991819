package shallowcopy;

import java.util.List;

public class ListCursor {
  private final List<String> tokens;
  private int index;

  public ListCursor(List<String> tokens, int index) {
    this.tokens = tokens;
    this.index = index;
  }

  public ListCursor copy() {
    return new ListCursor(tokens, index);
  }

  public void replace(String token) {
    tokens.set(index, token);
  }

  public void append(String token) {
    tokens.add(token);
  }
}
