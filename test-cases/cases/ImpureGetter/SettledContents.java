package impuregetter;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

class SettledContents {
  private final StringBuilder text = new StringBuilder();
  private final List<String> names = new ArrayList<>();
  private final List<String> pending = new ArrayList<>();
  private final List<String> audit = new ArrayList<>();
  private final Set<String> roles = new HashSet<>();
  private ByteBuffer buffer;
  private Source source;
  private String title;
  private boolean sorted;
  private int done;

  interface Source {
    List<String> drain();

    String read(String key);

    void reset(StringBuilder out);
  }

  String getClearedByHelper() {
    restart(text);
    return text.append(title).toString();
  }

  String getClearedByUnknownCode() {
    source.reset(text);
    return text.append(title).toString();
  }

  String getTakenBack() {
    int length = text.length();
    String result = text.append(title).toString();
    text.setLength(length);
    return result;
  }

  String getBuiltOnce() {
    if (text.length() == 0) {
      text.append(title);
    }
    return text.toString();
  }

  List<String> getAddedIfAbsent() {
    if (!names.contains(title)) {
      names.add(title);
    }
    return names;
  }

  List<String> getCaughtUp() {
    for (int i = done; i < pending.size(); i++) {
      names.add(pending.get(i));
    }
    done = pending.size();
    return names;
  }

  List<String> getMoved() {
    names.addAll(pending);
    pending.clear();
    return names;
  }

  List<String> getDrained() {
    names.addAll(source.drain());
    return names;
  }

  List<String> getReadToTheEnd() {
    String name;
    while ((name = source.read(title)) != null) {
      names.add(name);
    }
    return names;
  }

  Set<String> getRoles() {
    roles.add("guest");
    return roles;
  }

  String getAudited() {
    audit.add("read");
    return title;
  }

  List<String> getSortedOnce() {
    if (!sorted) {
      Collections.sort(names);
      sorted = true;
    }
    return names;
  }

  synchronized List<String> getSortedUnderLock() {
    Collections.sort(names);
    return new ArrayList<>(names);
  }

  List<String> getSortedCopy() {
    List<String> copy = new ArrayList<>(names);
    Collections.sort(copy);
    return copy;
  }

  List<String> getSortedScratch() {
    pending.clear();
    pending.addAll(names);
    Collections.sort(pending);
    return pending;
  }

  String getReversedAndBack() {
    Collections.reverse(names);
    String all = names.toString();
    Collections.reverse(names);
    return all;
  }

  int getPeeked() {
    return peek(buffer);
  }

  private static void restart(StringBuilder out) {
    out.delete(0, out.length());
  }

  private static int peek(ByteBuffer bytes) {
    bytes.mark();
    int value = bytes.getInt();
    bytes.reset();
    return value;
  }
}
