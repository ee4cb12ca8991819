package conventions;

/** Nobody is to be told while an object is set up or torn down. */
public class LifeCycleNames {
  private Runnable listener;
  private int level;

  public void setListener(Runnable listener) { this.listener = listener; }
  public void setLevel(int level) { this.level = level; listener.run(); }

  public void raise() { level = 5; } // finding: SetterBypassed "the notification"
  public void afterPropertiesSet() { level = 5; }
  public void close() { level = 5; }
  public void dispose() { level = 5; }
  public void destroy() { level = 5; }
  public void recycle() { level = 5; }
  public void finalize() { level = 5; }
}
