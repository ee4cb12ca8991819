package impuregetter;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

class ConsumedState {
  private final Deque<String> jobs = new ArrayDeque<>();
  private final List<String> errors = new ArrayList<>();
  private final Map<String, String> flashes = new HashMap<>();
  private final AtomicLong ids = new AtomicLong();
  private final Random random = new Random();
  private Iterator<String> lines;
  private ByteBuffer buffer;

  String getJob() {
    return jobs.poll(); // finding: ImpureGetter "consumes 'jobs' with Deque.poll()"
  }

  String getJobIfAny() {
    Deque<String> alias = this.jobs;
    return alias.isEmpty() ? null : alias.pop(); // finding: ImpureGetter "consumes 'jobs'"
  }

  String getRotated() {
    String job = jobs.remove(); // finding: ImpureGetter "consumes 'jobs'"
    jobs.add(job);
    return job;
  }

  List<String> getDrained() {
    List<String> all = new ArrayList<>();
    while (!jobs.isEmpty()) {
      all.add(jobs.poll()); // finding: ImpureGetter "consumes 'jobs'"
    }
    return all;
  }

  List<String> getErrors() {
    List<String> copy = new ArrayList<>(errors);
    errors.clear(); // finding: ImpureGetter "consumes 'errors' with List.clear()"
    return copy;
  }

  String getFirstError() {
    if (errors.isEmpty()) {
      return null;
    }
    String first = errors.get(0);
    errors.remove(0); // finding: ImpureGetter "consumes 'errors'"
    return first;
  }

  String getFlash() {
    return flashes.remove("notice"); // finding: ImpureGetter "consumes 'flashes'"
  }

  String getLine() {
    return lines.hasNext() ? lines.next() : null; // finding: ImpureGetter "Iterator.next()"
  }

  int getLength() {
    return buffer.getInt(); // finding: ImpureGetter "consumes 'buffer'"
  }

  long getId() {
    return ids.incrementAndGet(); // finding: ImpureGetter "consumes 'ids'"
  }

  String getToken() {
    return UUID.randomUUID().toString(); // finding: ImpureGetter "fresh random value from UUID.randomUUID()"
  }

  double getDelay() {
    return 100 + jitter(); // finding: ImpureGetter "getDelay() → jitter()"
  }

  String getAnyError() {
    return errors.get(random.nextInt(errors.size())); // finding: ImpureGetter "Random.nextInt()"
  }

  private static double jitter() {
    return Math.random() * 10;
  }
}
