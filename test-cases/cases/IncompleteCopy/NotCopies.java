package incompletecopy;

import incompletecopy.lib.Mapper;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

class NotCopies {
  static class Scope {
    Scope outer;
    String file;
    boolean strict;
    String name;

    Scope(Scope outer) {
      this.outer = outer;
      file = outer.file;
      strict = outer.strict;
    }
  }

  static class Child {
    final List<Child> children = new ArrayList<>();
    String file;
    boolean strict;
    String name;

    Child(Child parent) {
      file = parent.file;
      strict = parent.strict;
      parent.children.add(this);
    }
  }

  static class Level {
    int depth;
    String label;

    Level(Level above) {
      depth = above.depth + 1;
    }
  }

  static class TakesOneSetting {
    String locale;
    String title;
    String body;
    int views;

    TakesOneSetting(TakesOneSetting template) {
      locale = template.locale;
    }
  }

  static class Variant {
    String name;
    int age;
    String city;
    String country;

    Variant(Variant other, String name) {
      this.name = name;
      age = other.age;
      city = other.city;
    }
  }

  static class Sum {
    int x;
    int y;
    int z;

    Sum(Sum left, Sum right) {
      x = left.x;
      y = right.y;
    }
  }

  static class UnreadableCallee {
    static Mapper mapper;
    int a;
    int b;
    int c;

    UnreadableCallee(UnreadableCallee other) {
      a = other.a;
      b = other.b;
      mapper.map(other, this);
    }
  }

  static class Reflective {
    int a;
    int b;
    int c;

    Reflective(Reflective other) throws ReflectiveOperationException {
      a = other.a;
      b = other.b;
      Field field = Reflective.class.getDeclaredField("c");
      field.set(this, field.get(other));
    }
  }
}
