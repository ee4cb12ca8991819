package recursiveaccessor;

/** The call is made only on a subclass, whose override ends it. */
public class ForTheSubclass {
  public void setScope(String scope) {
    if (!(this instanceof Name)) {
      throw new IllegalStateException("only a name has a scope");
    }
    ((Name) this).setScope(scope);
  }

  static class Name extends ForTheSubclass {
    String scope;

    @Override
    public void setScope(String scope) {
      this.scope = scope;
    }
  }
}
