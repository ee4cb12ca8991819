package incompletecopy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each way in which an argument reaches the field that the copy leaves out. */
class WaysToSet {
  static class Constructor {
    private String name;
    private int size;
    private String unit;

    Constructor(Constructor other) { // finding: IncompleteCopy "leaves out 'unit'"
      name = other.name;
      size = other.size;
    }

    Constructor(String unit) {
      this.unit = unit;
    }
  }

  static class Ternary {
    private String name;
    private int size;
    private String unit;

    Ternary(Ternary other) { // finding: IncompleteCopy "leaves out 'unit'"
      name = other.name;
      size = other.size;
    }

    void setUnit(String unit) {
      this.unit = unit == null ? "" : unit.trim();
    }
  }

  static class Alias {
    private String name;
    private int size;
    private String unit;

    Alias(Alias other) { // finding: IncompleteCopy "leaves out 'unit'"
      name = other.name;
      size = other.size;
    }

    void measureIn(String given) {
      String chosen = given;
      this.unit = chosen;
    }
  }

  static class Fluent {
    private String name;
    private int size;
    private int limit;

    Fluent(Fluent other) { // finding: IncompleteCopy "leaves out 'limit'"
      name = other.name;
      size = other.size;
    }

    Fluent withLimit(int limit) {
      this.limit = limit;
      return this;
    }
  }

  static class PrivateHelper {
    private String name;
    private int size;
    private int limit;

    PrivateHelper(PrivateHelper other) { // finding: IncompleteCopy "leaves out 'limit'"
      name = other.name;
      size = other.size;
    }

    void restrictTo(int limit) {
      store(limit);
    }

    private void store(int value) {
      limit = value;
    }
  }

  static class CompoundAssignment {
    private String name;
    private int size;
    private long balance;

    CompoundAssignment(CompoundAssignment other) { // finding: IncompleteCopy "leaves out 'balance'"
      name = other.name;
      size = other.size;
    }

    void withdraw(long amount) {
      balance -= amount;
    }

    long getBalance() {
      return balance;
    }
  }

  static class StaticFactory {
    private String name;
    private int size;
    private String url;

    StaticFactory(StaticFactory other) { // finding: IncompleteCopy "leaves out 'url'"
      name = other.name;
      size = other.size;
    }

    StaticFactory() {}

    static StaticFactory at(String url) {
      StaticFactory made = new StaticFactory();
      made.url = url.trim();
      return made;
    }

    String getUrl() {
      return url;
    }
  }

  static class AdderOfAFinalList {
    private String name;
    private int size;
    private final List<String> tags = new ArrayList<>();

    AdderOfAFinalList(AdderOfAFinalList other) { // finding: IncompleteCopy "leaves out 'tags'"
      name = other.name;
      size = other.size;
    }

    void addTag(String tag) {
      tags.add(tag);
    }
  }

  static class AdderWithAResult {
    private String name;
    private int size;
    private final Map<String, String> headers = new HashMap<>();

    AdderWithAResult(AdderWithAResult other) { // finding: IncompleteCopy "leaves out 'headers'"
      name = other.name;
      size = other.size;
    }

    String put(String key, String value) {
      return headers.put(key, value);
    }

    Map<String, String> getHeaders() {
      return Map.copyOf(headers);
    }
  }

  static class AdderInALambda {
    private String name;
    private int size;
    private final List<String> tags = new ArrayList<>();

    AdderInALambda(AdderInALambda other) { // finding: IncompleteCopy "leaves out 'tags'"
      name = other.name;
      size = other.size;
    }

    void addTags(List<String> more) {
      more.forEach(tag -> tags.add(tag));
    }

    List<String> getTags() {
      return List.copyOf(tags);
    }
  }

  static class LiveList {
    private String name;
    private int size;
    private final List<String> tags = new ArrayList<>();

    LiveList(LiveList other) { // finding: IncompleteCopy "leaves out 'tags'"
      name = other.name;
      size = other.size;
    }

    List<String> getTags() {
      return tags;
    }
  }

  static class DerivedByASetter {
    private String name;
    private int size;
    private int area;

    DerivedByASetter(DerivedByASetter other) { // finding: IncompleteCopy "leaves out 'area'"
      name = other.name;
      size = other.size;
    }

    void setSize(int size) {
      this.size = size;
      recompute();
    }

    private void recompute() {
      area = size * size;
    }

    int getArea() {
      return area;
    }
  }

  static class ReadAndWritten {
    private String name;
    private int size;
    private int reserved;

    ReadAndWritten(ReadAndWritten other) { // finding: IncompleteCopy "leaves out 'reserved'"
      name = other.name;
      size = other.size;
    }

    ReadAndWritten(DataInput in) throws IOException {
      reserved = in.readInt();
    }

    void write(DataOutput out) throws IOException {
      out.writeInt(reserved);
    }
  }

  static class Payload {
    private String name;
    private int size;
    private byte[] data = {};

    Payload(Payload other) { // finding: IncompleteCopy "leaves out 'data'"
      name = other.name;
      size = other.size;
    }

    int parse(byte[] input, int length) {
      data = Arrays.copyOf(input, length);
      return length;
    }

    byte[] getData() {
      return data.clone();
    }
  }

  static class SeenByEquals {
    private String name;
    private int size;
    private int total;

    SeenByEquals(SeenByEquals other) { // finding: IncompleteCopy "leaves out 'total'"
      name = other.name;
      size = other.size;
    }

    void add(int amount) {
      total += amount;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof SeenByEquals that && total == that.total;
    }

    @Override
    public int hashCode() {
      return size;
    }
  }

  /** Its setter works through a private helper, and the field is filled lazily. */
  static class ThroughHelpers {
    private int width;
    private String title;

    ThroughHelpers(ThroughHelpers other) { // finding: IncompleteCopy "'title'"
      width = other.width;
    }

    String getTitle() {
      if (title == null) {
        title = "untitled";
      }
      return title;
    }

    void setTitle(String title) {
      store(title);
    }

    private void store(String title) {
      this.title = title;
    }
  }
}
