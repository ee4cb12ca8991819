package publicmutablefield;

public class ExampleFixed {
  private int port;

  public int getPort() {
    return port;
  }

  public void setPort(int port) {
    if (port < 1 || port > 65535) {
      throw new IllegalArgumentException("port " + port);
    }
    this.port = port;
  }
}
