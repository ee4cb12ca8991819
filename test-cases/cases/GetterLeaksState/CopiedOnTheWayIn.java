package getterleaksstate;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

public class CopiedOnTheWayIn {
  private final int[] scores;
  private final Date start;
  private final List<String> names;
  private final Set<String> tags = new HashSet<>();
  private final Map<String, String> options;
  private final byte[] key;
  private final List<String> notes;
  private Point origin;

  public CopiedOnTheWayIn(
      int[] scores, Date start, List<String> names, Map<String, String> options, byte[] key) {
    this.scores = scores.clone();
    this.start = new Date(start.getTime());
    this.names = names == null ? null : new ArrayList<>(names);
    this.options = copy(options);
    this.key = new byte[key.length];
    System.arraycopy(key, 0, this.key, 0, key.length);
    this.notes = new ArrayList<>(names);
  }

  private static Map<String, String> copy(Map<String, String> options) {
    return new HashMap<>(options);
  }

  public void setOrigin(Point origin) {
    this.origin = new Point(origin);
  }

  public void setTags(Set<String> tags) {
    this.tags.clear();
    this.tags.addAll(tags);
  }

  public int[] getScores() {
    return scores; // finding: GetterLeaksState "although the constructor of CopiedOnTheWayIn copies it on the way in"
  }

  public Date start() {
    return this.start; // finding: GetterLeaksState "start() hands out the live 'start'"
  }

  public List<String> getNames() {
    return names == null ? List.of() : names; // finding: GetterLeaksState "'names'"
  }

  public Map<String, String> getOptions() {
    Map<String, String> result = options;
    return Objects.requireNonNull(result); // finding: GetterLeaksState "'options'"
  }

  public byte[] getKey() {
    return key; // finding: GetterLeaksState "'key'"
  }

  public Point getOrigin() {
    return origin; // finding: GetterLeaksState "although setOrigin() copies it"
  }

  public Set<String> getTags() {
    return tags; // finding: GetterLeaksState "although setTags() copies it"
  }

  public List<String> getNotes() {
    return liveNotes(); // finding: GetterLeaksState "'notes'"
  }

  private List<String> liveNotes() {
    return notes;
  }

  public record CopiesOnlyOnTheWayIn(byte[] content) { // finding: GetterLeaksState "content() hands out the live 'content'"
    public CopiesOnlyOnTheWayIn {
      content = content.clone();
    }
  }
}
