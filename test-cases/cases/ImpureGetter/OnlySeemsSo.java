package impuregetter;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

class OnlySeemsSo {
  private static final AtomicInteger SAMPLES = new AtomicInteger();

  private final AtomicReference<String> memo = new AtomicReference<>();
  private final AtomicInteger attempts = new AtomicInteger();
  private BufferedReader in;
  private boolean retry;
  private int hits;

  record Sample(int number) {}

  String getMemo() {
    return memo.updateAndGet(old -> old == null ? "made" : old);
  }

  String getLonger() {
    return memo.updateAndGet(old -> old + "!"); // finding: ImpureGetter "consumes 'memo'"
  }

  boolean isAtEnd() throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next < 0;
  }

  boolean retry() {
    return attempts.incrementAndGet() < 3;
  }

  int hits() {
    return hits++; // finding: ImpureGetter "advances 'hits'"
  }

  Sample getSample() {
    return new Sample(SAMPLES.incrementAndGet());
  }

  String getToken() {
    return UUID.randomUUID().toString(); // finding: ImpureGetter "fresh random value"
  }
}
