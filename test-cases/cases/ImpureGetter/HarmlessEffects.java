package impuregetter;

import java.nio.ByteBuffer;
import java.time.Instant;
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
import java.util.function.IntSupplier;
import java.util.logging.Logger;

class HarmlessEffects {
  private static final Logger LOG = Logger.getLogger("cases");
  private static int serial;
  private final AtomicLong hits = new AtomicLong();
  private final List<String> items = new ArrayList<>();
  private final List<String> scratch = new ArrayList<>();
  private final Deque<Long> stamps = new ArrayDeque<>();
  private final Map<String, String> tokens = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private ByteBuffer buffer;
  private String name;
  private String token;
  private int id;
  private int reads;
  private int sum;
  private int depth;
  private int position;
  private boolean dirty;

  String getToken() {
    if (token == null) {
      token = UUID.randomUUID().toString();
    }
    return token;
  }

  String getKeyedToken() {
    String known = tokens.get(name);
    if (known == null) {
      known = UUID.randomUUID().toString();
      tokens.put(name, known);
    }
    return known;
  }

  int getId() {
    if (id == 0) {
      id = ++serial;
    }
    return id;
  }

  String getName() {
    reads++;
    hits.incrementAndGet();
    if (reads % 100 == 0) {
      LOG.info("reads: " + reads + " " + UUID.randomUUID());
    }
    return name;
  }

  String getTrimmed() {
    name = name.trim();
    return name;
  }

  List<String> getScratch() {
    scratch.clear();
    scratch.addAll(items);
    return scratch;
  }

  List<String> getScratchByHelper() {
    scratch.clear();
    fill(scratch);
    return scratch;
  }

  String getText() {
    text.setLength(0);
    return text.append(name).toString();
  }

  int getSum() {
    sum = 0;
    for (String item : items) {
      sum += item.length();
    }
    return sum;
  }

  int getRecomputed() {
    if (dirty) {
      sum += items.size();
      dirty = false;
    }
    return sum;
  }

  int getFolded() {
    for (String item : scratch) {
      sum += item.length();
    }
    scratch.clear();
    return sum;
  }

  int getDepth() {
    depth++;
    try {
      return depth;
    } finally {
      depth--;
    }
  }

  char getLookAhead() {
    while (name.charAt(position) == ' ') {
      position++;
    }
    return name.charAt(position);
  }

  int getRecent() {
    while (!stamps.isEmpty() && stamps.peek() < System.nanoTime()) {
      stamps.poll();
    }
    stamps.removeIf(stamp -> stamp == 0);
    return stamps.size();
  }

  int getHeader() {
    buffer.rewind();
    return buffer.getInt();
  }

  String getFirst() {
    return items.iterator().next();
  }

  String getFromCopy() {
    return new ArrayDeque<>(items).poll();
  }

  Instant getNow() {
    return Instant.now();
  }

  int getSeeded() {
    return new Random(id).nextInt();
  }

  IntSupplier getCounter() {
    return () -> reads++;
  }

  int getAndIncrement() {
    return reads++;
  }

  int getNextId() {
    return ++id;
  }

  double getRandomDelay() {
    return Math.random();
  }

  private void fill(List<String> target) {
    target.add(name);
  }

  static class Counting implements Iterator<Integer> {
    private int next;

    private int nextLabel;

    int nextLabel() {
      return nextLabel++;
    }

    @Override
    public boolean hasNext() {
      return true;
    }

    @Override
    public Integer next() {
      return next++;
    }
  }
}
