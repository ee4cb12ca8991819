package incompletecopy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The ways from a product back to a builder. The two sides name their fields differently. */
class RoundTrips {
  static final class Route {
    private final String host;
    private final int port;
    private final long millis;
    private final List<String> hops;

    private Route(String host, int port, long millis, List<String> hops) {
      this.host = Objects.requireNonNull(host);
      this.port = port;
      this.millis = millis;
      this.hops = List.copyOf(hops);
    }

    static Draft draft() {
      return new Draft();
    }

    String host() {
      return host;
    }

    int getPort() {
      return port;
    }

    Draft mutate() {
      return draft().server(host).socket(port).via(hops); // finding: IncompleteCopy "mutate() leaves out 'patience', so a rebuilt Route loses that setting"
    }

    Draft newBuilder() {
      Draft draft = new Draft(); // finding: IncompleteCopy "newBuilder() leaves out 'stops'"
      fill(draft);
      return draft;
    }

    private void fill(Draft draft) {
      draft.server(host()).socket(getPort()).patience(Duration.ofMillis(millis));
    }

    Draft complete() {
      Draft draft = new Draft();
      fill(draft);
      for (String hop : hops) {
        draft.stops.add(hop);
      }
      return draft;
    }

    Draft withoutHops() {
      return new Draft().server(host).socket(port).patience(Duration.ofMillis(millis)).via(List.of());
    }

    /** It starts another route, which has one thing in common with this one. */
    Draft toSameHost() {
      return new Draft().server(host);
    }

    static Draft from(Route route) {
      Draft draft = draft().server(route.host()); // finding: IncompleteCopy "from() leaves out 'socket'"
      return draft.patience(Duration.ofMillis(route.millis)).via(route.hops);
    }

    static final class Draft {
      private String server;
      private int socket;
      private Duration patience = Duration.ZERO;
      private final List<String> stops = new ArrayList<>();

      Draft server(String name) {
        server = name;
        return this;
      }

      Draft socket(int number) {
        socket = number;
        return this;
      }

      Draft patience(Duration time) {
        patience = time;
        return this;
      }

      Draft via(List<String> names) {
        stops.addAll(names);
        return this;
      }

      Draft like(Route route) {
        server = route.host; // finding: IncompleteCopy "like() leaves out 'stops'"
        socket = route.port;
        patience = Duration.ofMillis(route.millis);
        return this;
      }

      Route finish() {
        return new Route(server, socket, patience.toMillis(), stops);
      }
    }
  }

  record Mail(String sender, String receiver, Optional<String> subject) {
    MailBuilder toBuilder() {
      return new MailBuilder().sender(sender).receiver(receiver); // finding: IncompleteCopy "toBuilder() leaves out 'subject'"
    }

    MailBuilder edit() {
      return new MailBuilder().sender(sender).receiver(sender).subject(subject.orElse(null)); // finding: IncompleteCopy "edit() fills 'receiver' from the source's 'sender'"
    }
  }

  static class MailBuilder {
    private String sender;
    private String receiver;
    private String subject;

    MailBuilder sender(String value) {
      sender = value;
      return this;
    }

    MailBuilder receiver(String value) {
      receiver = value;
      return this;
    }

    MailBuilder subject(String value) {
      subject = value;
      return this;
    }

    Mail build() {
      return new Mail(sender, receiver, Optional.ofNullable(subject));
    }
  }

  interface Client {
    Builder mutate();

    interface Builder {
      Client build();
    }
  }

  static final class PlainClient implements Client {
    final String agent;
    final int retries;
    final int hash;

    PlainClient(PlainBuilder builder) {
      agent = builder.getAgent();
      retries = builder.retries > 0 ? builder.retries : 3;
      hash = Objects.hash(agent, retries);
    }

    @Override
    public Client.Builder mutate() {
      PlainBuilder builder = new PlainBuilder(); // finding: IncompleteCopy "mutate() leaves out 'retries'"
      builder.setAgent(agent);
      return builder;
    }
  }

  static final class PlainBuilder implements Client.Builder {
    private String agent;
    private int retries;
    private boolean checked;

    String getAgent() {
      return agent;
    }

    void setAgent(String agent) {
      this.agent = agent;
    }

    void setRetries(int retries) {
      this.retries = retries;
    }

    /** It steers the build, and the product does not keep it. */
    void setChecked(boolean checked) {
      this.checked = checked;
    }

    @Override
    public Client build() {
      if (checked && agent == null) {
        throw new IllegalStateException();
      }
      return new PlainClient(this);
    }
  }

  /** Each build works the slug out again, whatever was set. */
  record Page(String title, String body, String slug) {
    PageBuilder toBuilder() {
      return new PageBuilder().text(title, body);
    }
  }

  static class PageBuilder {
    private String title;
    private String body;
    private String slug;

    PageBuilder text(String title, String body) {
      this.title = title;
      this.body = body;
      return this;
    }

    PageBuilder slug(String slug) {
      this.slug = slug;
      return this;
    }

    /** It takes the contents of a page, and is no round trip. */
    PageBuilder append(Page page) {
      body = body.concat(page.body());
      return this;
    }

    Page build() {
      slug = title.trim();
      return new Page(title, body, slug);
    }
  }
}
