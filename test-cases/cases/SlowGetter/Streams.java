package slowgetter;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.net.Socket;
import java.util.Properties;
import java.util.Scanner;

class Streams {
  private final BufferedReader fromSocket;
  private final Reader fromText = new StringReader("text");
  private final InputStream fromCaller;
  private Process process;
  private byte[] bytes;

  Streams(Socket socket, InputStream fromCaller) throws IOException {
    this.fromSocket = new BufferedReader(new InputStreamReader(socket.getInputStream()));
    this.fromCaller = fromCaller;
  }

  String getLine() throws IOException {
    return fromSocket.readLine(); // finding: SlowGetter "does network I/O: getLine() → BufferedReader.readLine()"
  }

  byte[] getOutput() throws IOException {
    return process.getInputStream().readAllBytes(); // finding: SlowGetter "does process I/O"
  }

  Properties getSettings() throws IOException {
    Properties settings = new Properties();
    try (InputStream in = Streams.class.getResourceAsStream("settings")) {
      settings.load(in); // finding: SlowGetter "Properties.load()"
    }
    return settings;
  }

  int getHeader() throws IOException {
    int fromMemory = firstInt(new ByteArrayInputStream(bytes));
    return fromMemory + firstInt(open()); // finding: SlowGetter "firstInt() → DataInputStream.readInt()"
  }

  int getStoredHeader() throws IOException {
    return firstInt(new ByteArrayInputStream(bytes));
  }

  int getLetter() throws IOException {
    return fromText.read();
  }

  int getByte() throws IOException {
    return fromCaller.read();
  }

  byte[] getEncoded() throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    new DataOutputStream(buffer).writeInt(1);
    return buffer.toByteArray();
  }

  String getWord() {
    return new Scanner("two words").next();
  }

  private InputStream open() {
    return process.getErrorStream();
  }

  private static int firstInt(InputStream in) throws IOException {
    return new DataInputStream(in).readInt();
  }

  static class Lines {
    private final BufferedReader reader;

    Lines(File file) throws IOException {
      this(new FileReader(file));
    }

    private Lines(Reader source) {
      reader = new BufferedReader(source);
    }

    String getLine() throws IOException {
      return reader.readLine(); // finding: SlowGetter "does file I/O"
    }
  }
}
