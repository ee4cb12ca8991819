package incompletecopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public class SignsOfIntent {
  /** It gives each copy a number of its own, so it chooses what to take. */
  public static class Selects {
    private String name;
    private String space;
    private String summary;
    private int revision;
    private final List<String> messages = new ArrayList<>();

    public Selects(String name, String space, String summary, int revision) {
      this.name = name;
      this.space = space;
      this.summary = summary;
      this.revision = revision;
    }

    public Selects(Selects other) {
      name = other.name;
      space = other.space;
      summary = other.summary;
      revision = 1;
    }

    public void receive(String message) {
      messages.add(message);
    }

    public List<String> getMessages() {
      return List.copyOf(messages);
    }
  }

  public static class SelectsAndLosesASetting {
    private String name;
    private String space;
    private int revision;
    private boolean strict;

    public SelectsAndLosesASetting(String name, String space, int revision) {
      this.name = name;
      this.space = space;
      this.revision = revision;
    }

    public SelectsAndLosesASetting(SelectsAndLosesASetting other) { // finding: IncompleteCopy "'strict'"
      name = other.name;
      space = other.space;
      revision = 1;
    }

    public void setStrict(boolean strict) {
      this.strict = strict;
    }
  }

  public static class SelectsAndDiffers {
    private String name;
    private String space;
    private int revision;
    private String owner;

    public SelectsAndDiffers(String name, String space, int revision, String owner) {
      this.name = name;
      this.space = space;
      this.revision = revision;
      this.owner = owner;
    }

    public SelectsAndDiffers(SelectsAndDiffers other) { // finding: IncompleteCopy "'owner'"
      name = other.name;
      space = other.space;
      revision = 1;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof SelectsAndDiffers that && Objects.equals(owner, that.owner);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(owner);
    }
  }

  public static class OnlyForACancellation {
    private String host;
    private int port;
    private boolean readOnly;

    public OnlyForACancellation(String host, int port) {
      this.host = host;
      this.port = port;
    }

    protected OnlyForACancellation(OnlyForACancellation other) {
      host = other.host;
      port = other.port;
    }

    public void setReadOnly(boolean readOnly) {
      this.readOnly = readOnly;
    }

    public String cancel() {
      return new OnlyForACancellation(this).send("cancel");
    }

    private String send(String request) {
      return host + port + request;
    }
  }

  static class Step {
    final String name;
    final String topic;

    Step(String name, String topic) {
      this.name = name;
      this.topic = topic;
    }

    abstract static class Builder {
      protected String name;
      protected String topic;

      Builder name(String name) {
        this.name = name;
        return this;
      }

      Builder topic(String topic) {
        this.topic = topic;
        return this;
      }

      abstract Step build();
    }
  }

  static class LocalStep extends Step {
    LocalStep(String name) {
      super(name, "local");
    }

    static class Builder extends Step.Builder {
      @Override
      LocalStep build() {
        return new LocalStep(name);
      }
    }
  }

  public static class Session {
    private final Request request;

    Session(Request template) {
      request = new Request(template);
    }

    public static class Request {
      private String address;
      private String proxy;

      public Request() {}

      Request(Request other) { // finding: IncompleteCopy "'proxy'"
        address = other.address;
      }

      public void setProxy(String proxy) {
        this.proxy = proxy;
      }
    }
  }
}
