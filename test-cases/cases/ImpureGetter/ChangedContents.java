package impuregetter;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;

class ChangedContents {
  private final StringBuilder text = new StringBuilder();
  private final StringJoiner joined = new StringJoiner(",");
  private final StringWriter page = new StringWriter();
  private final List<String> names = new ArrayList<>();
  private final List<String> inherited = new ArrayList<>();
  private final int[] scores = new int[8];
  private StringBuilder lazy;
  private Deque<String> jobs;
  private InputStream body;
  private ByteBuffer buffer;
  private String title;

  String getChained() {
    return text.append("Dear ").append(title).toString(); // finding: ImpureGetter "appends to 'text' with StringBuilder.append(), so reading it twice"
  }

  String getInLoop() {
    StringBuilder out = this.text;
    for (String name : names) {
      out.append(name); // finding: ImpureGetter "appends to 'text'"
    }
    return out.toString();
  }

  String getByReference() {
    names.forEach(joined::add); // finding: ImpureGetter "appends to 'joined' with StringJoiner.add()"
    return joined.toString();
  }

  String getByLambda() {
    names.forEach(name -> text.append(name)); // finding: ImpureGetter "appends to 'text'"
    return text.toString();
  }

  String getByOtherClass() {
    new Letterhead().writeTo(text); // finding: ImpureGetter "getByOtherClass() → Letterhead.writeTo()"
    return text.toString();
  }

  String getLazy() {
    if (lazy == null) {
      lazy = new StringBuilder();
    }
    lazy.append(title); // finding: ImpureGetter "appends to 'lazy'"
    return lazy.toString();
  }

  String getPage() {
    page.write(title); // finding: ImpureGetter "appends to 'page'"
    return page.toString();
  }

  List<String> getAllNames() {
    if (title != null) {
      names.addAll(inherited); // finding: ImpureGetter "appends to 'names' with List.addAll()"
    }
    return names;
  }

  List<String> getWithDefaults() {
    Collections.addAll(names, "a", "b"); // finding: ImpureGetter "appends to 'names' with Collections.addAll()"
    return names;
  }

  String getFirst() {
    names.sort(Comparator.naturalOrder()); // finding: ImpureGetter "sorts 'names' in place with List.sort(), so a read is a write"
    return names.get(0);
  }

  int getMedian() {
    return median(scores); // finding: ImpureGetter "sorts 'scores' in place with Arrays.sort() (getMedian() → median())"
  }

  List<String> getNewestFirst() {
    Collections.reverse(names); // finding: ImpureGetter "reorders 'names' with Collections.reverse(), so reading it twice"
    return names;
  }

  String getJob() {
    return firstOf(jobs); // finding: ImpureGetter "consumes 'jobs' with Deque.poll() (getJob() → firstOf())"
  }

  String getBody() throws IOException {
    return new BufferedReader(new InputStreamReader(body)).readLine(); // finding: ImpureGetter "consumes 'body'"
  }

  int getCode() {
    return Letterhead.codeIn(buffer); // finding: ImpureGetter "consumes 'buffer'"
  }

  private static int median(int[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static String firstOf(Deque<String> queue) {
    return queue.poll();
  }
}

class Letterhead {
  void writeTo(StringBuilder out) {
    out.append("Harbour office");
  }

  static int codeIn(ByteBuffer bytes) {
    return bytes.getInt();
  }
}
