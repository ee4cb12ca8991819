package incompletecopy;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

class ThroughAnUpdater {
  private static final AtomicIntegerFieldUpdater<ThroughAnUpdater> PERMITS =
      AtomicIntegerFieldUpdater.newUpdater(ThroughAnUpdater.class, "permits");

  private final int most;
  private volatile int permits;

  ThroughAnUpdater(int most, int permits) {
    this.most = most;
    this.permits = permits;
  }

  ThroughAnUpdater(ThroughAnUpdater other) {
    most = other.most;
    PERMITS.lazySet(this, most);
  }

  int getPermits() {
    return permits;
  }
}
