package mismatchedaccessor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Accessors that share a field's name, and are about something else. */
class SharedNames {
  static class Ranges {
    private int SIZE;
    private int members;

    void add(int count) {
      SIZE += 2;
      members += count;
    }

    int members() {
      return members;
    }

    int size() {
      return members;
    }
  }

  static class Leftover {
    private String settings;
    private String allSettings;

    String getSettings() {
      return settings;
    }

    String getAllSettings() {
      return getSettings();
    }
  }

  static class OldAttribute {
    private String schema;
    private String layout;

    void setSchemaFile(String file) {
      schema = file;
    }

    void setLayout(String file) {
      layout = file;
    }

    void setSchema(String file) {
      setLayout(file);
    }
  }

  interface Surface {
    void setHandle(long handle);
  }

  static class Acquired implements Surface {
    private long window;
    private long handle;

    long getWindow() {
      return window;
    }

    @Override
    public void setHandle(long handle) {
      window = handle;
    }

    void lock() {
      handle = Long.reverse(window);
    }

    void unlock() {
      handle = 0;
    }
  }

  static class Node {
    private String id;

    String getId() {
      return id;
    }

    void setId(String id) {
      this.id = id;
    }
  }

  static class Mirrored extends Node {
    private String key;

    void prepare(String text) {
      key = text.trim();
      setId(key);
    }

    String getKey() {
      return getId();
    }
  }

  static class Resolved {
    private final List<String> portNames = new ArrayList<>();
    private final List<Integer> ports = new ArrayList<>();

    List<String> getPortNames() {
      return portNames;
    }

    void setPorts(String name) {
      portNames.add(name);
    }

    void resolve() {
      for (String name : portNames) {
        ports.add(Integer.parseInt(name));
      }
    }
  }

  static class Parsed {
    private final String path;
    private String location;

    Parsed(String path) {
      this.path = path;
      parse(path);
    }

    private void parse(String text) {
      location = text.replace("//", "/");
    }

    String getPath() {
      return location;
    }
  }

  static class Header {
    private final String kind;
    private final String variant;

    Header(Iterator<String> source) {
      kind = source.next();
      variant = source.next();
    }

    String getKind() {
      return variant;
    }
  }

  static class Verb {
    private int tag;
    private int value;
    private int load;

    void load(int number) {
      tag = 3;
      value = number;
    }
  }
}
