package overlap;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.text.DateFormat;
import java.text.ParseException;
import java.util.concurrent.BlockingQueue;

class SlowAndThrowingGetters {
  static class StoreException extends Exception {}

  private Path path;
  private File file;
  private Statement statement;
  private BlockingQueue<String> jobs;
  private DateFormat format;
  private String query;
  private String text;

  String getDeclared() throws IOException {
    return Files.readString(path); // finding: SlowGetter "Files.readString()"
  }

  String getWrapped() {
    try {
      return Files.readString(path); // finding: SlowGetter "Files.readString()"
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isTranslated() throws StoreException {
    return run(); // finding: SlowGetter "run() → Statement.execute()"
  }

  String getExisting() throws FileNotFoundException {
    if (!file.exists()) { // finding: SlowGetter "File.exists()"
      throw new FileNotFoundException();
    }
    return file.getName();
  }

  String getJob() throws InterruptedException {
    return jobs.take(); // finding: SlowGetter "BlockingQueue.take()"
  }

  boolean isValid() throws SQLException {
    if (query == null) {
      throw new IllegalArgumentException(); // finding: ThrowingGetter "IllegalArgumentException"
    }
    return statement.execute(query); // finding: SlowGetter "Statement.execute()"
  }

  public Object getDate() throws IOException, ParseException {
    return format.parse(Files.readString(path)); // finding: SlowGetter "Files.readString()" // finding: ThrowingGetter "ParseException"
  }

  public String getText() throws IOException {
    if (text == null) { // finding: ThrowingGetter "declares the checked IOException"
      text = Files.readString(path);
    }
    return text;
  }

  private boolean run() throws StoreException {
    try {
      return statement.execute(query);
    } catch (SQLException e) {
      throw new StoreException();
    }
  }
}
