package lazygetterbypassed;

import java.io.StringWriter;
import java.io.Writer;
import java.util.Optional;

class HandledUnopened {
  @jakarta.persistence.Id private StringBuilder key;
  private StringWriter output;

  StringBuilder getKey() {
    if (key == null) {
      key = new StringBuilder();
    }
    return key;
  }

  StringWriter getOutput() {
    if (output == null) {
      output = new StringWriter();
    }
    return output;
  }

  int keyLength() {
    return key.length();
  }

  boolean owns(Object writer) {
    return writer == output;
  }

  void finish() {
    closeAll(output);
  }

  void runAndRestore(Runnable task) {
    StringWriter saved = output;
    task.run();
    output = saved;
  }

  void print(String text) {
    output.write(text); // finding: LazyGetterBypassed "getOutput()"
  }

  private static void closeAll(Writer writer) {
    Optional.ofNullable(writer).ifPresent(open -> System.out.println("closing"));
  }
}
