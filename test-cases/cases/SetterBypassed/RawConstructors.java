package setterbypassed;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

public class RawConstructors {
  public static class Email {
    private String address;

    public Email(String address) {
      this.address = Objects.requireNonNull(address); // finding: SetterBypassed "the normalisation in setAddress(); do the same here"
    }

    public void setAddress(String address) {
      this.address = address.trim().toLowerCase(Locale.ROOT);
    }
  }

  public static final class Volume {
    private int level;

    public Volume(int level) {
      this(level, true);
    }

    private Volume(int level, boolean on) {
      this.level = level; // finding: SetterBypassed "the normalisation in setLevel(); call setLevel() instead"
    }

    public Volume level(int value) {
      setLevel(value);
      return this;
    }

    public void setLevel(int level) {
      this.level = Math.max(0, Math.min(11, level));
    }
  }

  public static class Endpoint {
    private String base;

    public Endpoint(String base) {
      keep(base);
    }

    private void keep(String text) {
      base = text; // finding: SetterBypassed "the normalisation"
    }

    public void setBase(String base) {
      this.base = base.endsWith("/") ? base : base + "/";
    }
  }

  public static class Team {
    private List<String> members;

    public Team(List<String> members) {
      this.members = members; // finding: SetterBypassed "the copy"
    }

    public void setMembers(List<String> members) {
      this.members = new ArrayList<>(members);
    }
  }

  public static class Joiner {
    private String separator;

    public Joiner(String separator) {
      this.separator = separator; // finding: SetterBypassed "the normalisation"
    }

    public void setSeparator(String separator) {
      this.separator = separator == null ? "," : separator;
    }

    public int width() {
      return separator.length();
    }
  }

  public static class Filter {
    private String regex;
    private Pattern compiled;

    public Filter(String regex) {
      this.regex = regex; // finding: SetterBypassed "the update of 'compiled'"
    }

    public void setRegex(String regex) {
      this.regex = regex;
      compiled = Pattern.compile(regex);
    }

    public boolean accepts(String text) {
      return compiled.matcher(text).matches();
    }
  }

  public static class Circle {
    private double radius;
    private double area;

    public Circle(double radius) {
      this.radius = radius; // finding: SetterBypassed "the update of 'area'"
    }

    public void setRadius(double radius) {
      this.radius = radius;
      measure();
    }

    private void measure() {
      area = Math.PI * radius * radius;
    }

    public double getArea() {
      return area;
    }
  }

  public static class Index {
    private final Set<String> known = new HashSet<>();
    private List<String> words;

    public Index(List<String> words) {
      this.words = words; // finding: SetterBypassed "the update of 'known'"
    }

    public void setWords(List<String> words) {
      this.words = words;
      known.clear();
      for (String word : words) {
        known.add(word);
      }
    }

    public boolean has(String word) {
      return known.contains(word);
    }
  }

  public static class DoesTheSame {
    private String name;
    private int length;

    public DoesTheSame(String name) {
      this.name = name;
      length = name.length();
    }

    public void setName(String name) {
      this.name = name;
      length = name.length();
    }

    public int getLength() {
      return length;
    }
  }

  public static class CompiledOnDemand {
    private String regex;
    private Pattern compiled;

    public CompiledOnDemand(String regex) {
      this.regex = regex;
    }

    public void setRegex(String regex) {
      this.regex = regex;
      compiled = Pattern.compile(regex);
    }

    public boolean accepts(String text) {
      return (compiled == null ? Pattern.compile(regex) : compiled).matcher(text).matches();
    }
  }

  public static class History {
    private final List<String> seen = new ArrayList<>();
    private String title;
    private String previous;

    public History(String title) {
      this.title = title;
    }

    public void setTitle(String title) {
      previous = this.title;
      this.title = title.intern();
      seen.add(title);
    }

    public String describe() {
      return previous + seen;
    }
  }

  public static class InSomeStates {
    private boolean linked;
    private String value;
    private URI target;

    public InSomeStates(String value) {
      this.value = value;
    }

    public void setValue(String value) {
      this.value = value;
      if (linked) {
        target = URI.create(value);
      }
    }

    public URI getTarget() {
      return target;
    }
  }

  public static class NullIsLegal {
    private String encoding;

    public NullIsLegal(String encoding) {
      this.encoding = encoding;
    }

    public void setEncoding(String encoding) {
      this.encoding = encoding == null ? "UTF-8" : encoding;
    }

    public int width() {
      return encoding == null ? 0 : encoding.length();
    }
  }

  public static class ForThePackage {
    private String name;

    ForThePackage(String name) {
      this.name = name;
    }

    void setName(String name) {
      this.name = name.trim();
    }
  }

  public static class NeverCut {
    private String name;

    public NeverCut(String name) {
      this.name = name;
    }

    public void setName(String name) {
      setName(name, null);
    }

    public void setName(String name, String quote) {
      if (quote != null) {
        this.name = name.replace(quote, "");
      } else {
        this.name = name;
      }
    }
  }
}
