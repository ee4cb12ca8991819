package publicmutablefield;

public class Example {
  public int port; // finding: PublicMutableField "skip the check in setPort()" [spotbugs: other line, a class file gives a field no line]

  public void setPort(int port) {
    if (port < 1 || port > 65535) {
      throw new IllegalArgumentException("port " + port);
    }
    this.port = port;
  }
}
