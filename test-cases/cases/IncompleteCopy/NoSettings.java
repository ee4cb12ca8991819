package incompletecopy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

class NoSettings {
  static class Values {
    private final String origin;
    private final List<String> items;
    private final boolean resolved;

    Values(String origin, List<String> items) {
      this(origin, items, Status.of(items));
    }

    Values(String origin, List<String> items, Status status) {
      this.origin = origin;
      this.items = items;
      this.resolved = status == Status.RESOLVED;
    }

    boolean isResolved() {
      return resolved;
    }

    Values withOrigin(String origin) {
      return new Values(origin, items);
    }
  }

  enum Status {
    RESOLVED,
    OPEN;

    static Status of(List<String> items) {
      return items.contains("?") ? OPEN : RESOLVED;
    }
  }

  static class Blob {
    private final String name;
    private final Set<String> modified;

    Blob(Builder builder) {
      name = builder.name;
      modified = Set.copyOf(builder.modified);
    }

    static class Builder {
      private String name;
      private final Set<String> modified = new HashSet<>();

      Builder() {}

      Builder(Blob blob) {
        name = blob.name;
      }

      Builder name(String name) {
        modified.add("name");
        this.name = name;
        return this;
      }

      Blob build() {
        return new Blob(this);
      }
    }
  }

  static class Certificate {
    private final String type;
    private final String issuer;

    Certificate(String type, String issuer) {
      this.type = type;
      this.issuer = issuer;
    }

    static class Builder {
      private String type;
      private String issuer;

      Builder type(String type) {
        this.type = type;
        return this;
      }

      Builder issuer(String issuer) {
        this.issuer = issuer;
        return this;
      }

      Certificate createExplicit() {
        return new Certificate("explicit", issuer);
      }

      Certificate createImplicit() {
        return new Certificate("implicit", issuer);
      }
    }
  }

  static class Run {
    final String image;
    final int port;

    Run(String image, int port) {
      this.image = image;
      this.port = port;
    }
  }

  static class RunFluent {
    private String image;

    RunFluent withImage(String image) {
      this.image = image;
      return this;
    }

    String getImage() {
      return image;
    }
  }

  static class RunBuilder extends RunFluent {
    private final RunFluent fluent;

    RunBuilder() {
      fluent = this;
    }

    RunBuilder(RunFluent fluent) {
      this.fluent = fluent;
    }

    Run build() {
      return new Run(fluent.getImage(), 80);
    }
  }
}
