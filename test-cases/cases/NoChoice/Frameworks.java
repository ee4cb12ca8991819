package nochoice;

import com.google.protobuf.GeneratedMessageLite;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.RequestMapping;

public class Frameworks {
  static final File STOCK = new File("stock");

  @Retention(RetentionPolicy.RUNTIME)
  @Transactional(readOnly = true)
  public @interface Reading {}

  @interface SerializedName {}

  @Transactional
  public static class AllInTransactions {
    public long getSize() {
      return STOCK.length();
    }

    long getHiddenSize() {
      return STOCK.length(); // finding: SlowGetter "getHiddenSize()"
    }
  }

  @RequestMapping("/stock")
  public static class Handlers {
    @Reading
    public long getComposed() {
      return STOCK.length();
    }

    @Produces
    public long getProduced() {
      return STOCK.length();
    }

    @Singleton
    public Long getMadeByAFactory() {
      return STOCK.length();
    }

    public long getPlain() {
      return STOCK.length(); // finding: SlowGetter "getPlain()"
    }
  }

  @Entity
  public static class Shelf {
    public String label;

    @OneToMany private final List<Shelf> parts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public void addPart(Shelf part) {
      parts.add(Objects.requireNonNull(part));
    }

    public void addNote(String note) {
      notes.add(Objects.requireNonNull(note));
    }

    public List<Shelf> getParts() {
      return parts;
    }

    public List<String> getNotes() {
      return notes; // finding: GetterLeaksState "'notes'"
    }
  }

  public static class Bound {
    @SerializedName public String firstName;
    public String city;
  }

  public abstract static class Message extends GeneratedMessageLite<Message, MessageBuilder> {
    public static final int[] NUMBERS = {1, 2};
  }

  public abstract static class MessageBuilder
      extends GeneratedMessageLite.Builder<Message, MessageBuilder> {
    MessageBuilder(Message blank) {
      super(blank);
    }
  }
}
