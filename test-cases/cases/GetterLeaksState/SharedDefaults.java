package getterleaksstate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

public class SharedDefaults {
  private static final List<String> NO_TAGS = new ArrayList<>();
  private static final Date EPOCH = new Date(0);
  private static int[] PORTS = {80, 443};
  private static final Offset NO_OFFSET = new Offset();
  private static final List<String> FIXED = Collections.unmodifiableList(new ArrayList<>());
  private static final int[] NO_PORTS = {};
  private static final Map<String, String> CACHE = new ConcurrentHashMap<>();

  private List<String> tags = NO_TAGS;
  private final Date start;
  private Date end;
  private Date due;
  private Date paid;
  private Date sent;
  private Date seen;
  private int[] ports;
  private Offset offset = NO_OFFSET;
  private Map<String, String> headers = Presets.headers();

  private List<String> fixed = FIXED;
  private int[] closedPorts = NO_PORTS;
  private Map<String, String> cache = CACHE;
  private List<String> copied = new ArrayList<>(NO_TAGS);
  private List<String> wrapped = NO_TAGS;

  public SharedDefaults() {
    this(EPOCH, null);
    setPorts(PORTS);
  }

  public SharedDefaults(Date start, Date end) {
    this.start = start;
    this.end = end == null ? EPOCH : end;
  }

  public List<String> tags() {
    List<String> own = tags;
    return own; // finding: GetterLeaksState "tags() hands out the static 'NO_TAGS' as the default of 'tags'"
  }

  public Date getStart() {
    return start; // finding: GetterLeaksState "the static 'EPOCH'"
  }

  public Date getEnd() {
    return end; // finding: GetterLeaksState "the static 'EPOCH'"
  }

  public Date getDue() {
    return due != null ? due : EPOCH; // finding: GetterLeaksState "the default of 'due'"
  }

  public Date getPaid() {
    if (paid == null) {
      return EPOCH; // finding: GetterLeaksState "the default of 'paid'"
    }
    return paid;
  }

  public Date getSent() {
    return Objects.requireNonNullElse(sent, EPOCH); // finding: GetterLeaksState "the default of 'sent'"
  }

  public Date getSeen() {
    if (seen == null) {
      seen = EPOCH;
    }
    return seen; // finding: GetterLeaksState "the default of 'seen'"
  }

  public int[] getPorts() {
    return ports; // finding: GetterLeaksState "the static 'PORTS'"
  }

  public void setPorts(int[] ports) {
    this.ports = ports;
  }

  public Offset getOffset() {
    return offset; // finding: GetterLeaksState "the static 'NO_OFFSET'"
  }

  public Map<String, String> getHeaders() {
    return headers; // finding: GetterLeaksState "the static 'HEADERS'"
  }

  public List<String> getFixed() {
    return fixed;
  }

  public int[] getClosedPorts() {
    return closedPorts;
  }

  public Map<String, String> getCache() {
    return cache;
  }

  public List<String> getCopied() {
    return copied;
  }

  public List<String> getWrapped() {
    return Collections.unmodifiableList(wrapped);
  }

  public Date getEpoch() {
    return EPOCH;
  }

  static class Presets {
    private static final Map<String, String> HEADERS = new HashMap<>();

    static Map<String, String> headers() {
      return HEADERS;
    }
  }

  public static class Offset {
    private int minutes;

    public Offset shift(int by) {
      minutes += by;
      return this;
    }
  }

  public static class Shift {
    private static final Date EARLY = new Date(6);
    private static final Date LATE = new Date(14);
    private final Date start;

    public Shift(boolean early) {
      start = early ? EARLY : LATE;
    }

    public Date getStart() {
      return start;
    }
  }

  public static class Base {
    protected List<String> labels = NO_TAGS;
  }

  public static class Labelled extends Base {
    public List<String> getLabels() {
      return labels; // finding: GetterLeaksState "the default of 'labels'"
    }
  }
}
