package dev.propriety.benchmark;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The agent in each measured JVM. It prints one line of figures when the JVM ends.
 *
 * <p>It uses no lambda and no string concatenation before then, since those would warm up parts of
 * the JDK that the analyzer or the pack has to pay for.
 */
public final class Probe {
  static final String MARK = "probe:";
  static final String WATCH_HEAP = "heap";

  private static final String PACK_CLASS = "dev\\.propriety\\.(?!runner|benchmark).*";

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Map<Long, Account> ACCOUNTS = new ConcurrentHashMap<>();
  private static volatile long liveHeap;
  private static volatile long mainThread;

  private Probe() {}

  public static void premain(String option, Instrumentation jvm) {
    mainThread = Thread.currentThread().getId();
    Runtime.getRuntime().addShutdownHook(new Summary(jvm));
    if (WATCH_HEAP.equals(option)) {
      Thread watcher = new HeapWatcher();
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /** Called when the analyzer enters the pack. */
  public static void enter() {
    Account account = account();
    if (account.depth++ == 0) {
      account.packBytes -= THREADS.getCurrentThreadAllocatedBytes();
      account.packTime -= THREADS.getCurrentThreadCpuTime();
    }
  }

  /** Called when the pack returns. */
  public static void leave() {
    Account account = account();
    if (--account.depth == 0) {
      account.threadTime = THREADS.getCurrentThreadCpuTime();
      account.packTime += account.threadTime;
      account.packBytes += THREADS.getCurrentThreadAllocatedBytes();
    }
  }

  private static Account account() {
    long thread = Thread.currentThread().getId();
    if (!ACCOUNTS.containsKey(thread)) {
      ACCOUNTS.put(thread, new Account());
    }
    return ACCOUNTS.get(thread);
  }

  /** One thread's totals, which outlast it. */
  private static final class Account {
    int depth;
    long packTime;
    long packBytes;
    long threadTime;
  }

  /** Forces full collections, for at most a fifth of the time, and keeps the most that was left. */
  private static final class HeapWatcher extends Thread {
    @Override
    public void run() {
      Runtime runtime = Runtime.getRuntime();
      try {
        while (true) {
          long start = System.nanoTime();
          runtime.gc();
          long left = 0;
          for (MemoryPoolMXBean pool : heapPools()) {
            left += pool.getCollectionUsage().getUsed();
          }
          liveHeap = Math.max(liveHeap, left);
          sleep(50 + 4 * (System.nanoTime() - start) / 1_000_000);
        }
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }

  /** Prints the components of a {@link Sample}. */
  private static final class Summary extends Thread {
    private final Instrumentation jvm;

    Summary(Instrumentation jvm) {
      this.jvm = jvm;
    }

    @Override
    public void run() {
      long cpu =
          ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
              .getProcessCpuTime();
      long wall = ManagementFactory.getRuntimeMXBean().getUptime() * 1_000_000;
      long packClasses = 0;
      for (Class<?> type : jvm.getAllLoadedClasses()) {
        packClasses += type.getName().matches(PACK_CLASS) ? 1 : 0;
      }
      long packTime = 0;
      long packBytes = 0;
      Map<Long, Long> threadTimes = new HashMap<>();
      for (Map.Entry<Long, Account> entry : ACCOUNTS.entrySet()) {
        if (entry.getValue().depth != 0) {
          throw new IllegalStateException("the pack threw an exception, so its time is unknown");
        }
        packTime += entry.getValue().packTime;
        packBytes += entry.getValue().packBytes;
        threadTimes.put(entry.getKey(), entry.getValue().threadTime);
      }
      for (long thread : THREADS.getAllThreadIds()) {
        threadTimes.merge(thread, THREADS.getThreadCpuTime(thread), Math::max);
      }
      if (THREADS.getThreadInfo(mainThread) == null) {
        // Its time lives on in the thread that ends the JVM.
        threadTimes.remove(mainThread);
      }
      long javaTime = threadTimes.values().stream().mapToLong(Long::longValue).sum();
      System.out.printf(
          Locale.ROOT,
          "%n%s %d %d %d %d %d %d %d%n",
          MARK,
          cpu,
          wall,
          javaTime,
          packTime,
          packClasses,
          liveHeap,
          packBytes);
    }
  }

  private static List<MemoryPoolMXBean> heapPools() {
    List<MemoryPoolMXBean> pools = new ArrayList<>();
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        pools.add(pool);
      }
    }
    return pools;
  }
}
