package conventions;

/** A service with a setter is no mutable value. */
public class ServiceNames {
  public static final MailOptions OPTIONS = new MailOptions(); // finding: PublicMutableContents "'OPTIONS'"
  public static final MailService SERVICE = new MailService();
  public static final MailManager MANAGER = new MailManager();
  public static final MailClient CLIENT = new MailClient();
  public static final MailRepository REPOSITORY = new MailRepository();
  public static final MailDao DAO = new MailDao();
  public static final MailFactory FACTORY = new MailFactory();
  public static final MailLogger LOGGER = new MailLogger();
  public static final MailRegistry REGISTRY = new MailRegistry();
  public static final MailExecutor EXECUTOR = new MailExecutor();
  public static final MailHandler HANDLER = new MailHandler();
  public static final MailProvider PROVIDER = new MailProvider();
  public static final MailController CONTROLLER = new MailController();
  public static final MailListener LISTENER = new MailListener();
  public static final MailPool POOL = new MailPool();
  public static final MailGateway GATEWAY = new MailGateway();
  public static final MailContext CONTEXT = new MailContext();

  public static class MailOptions { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailService { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailManager { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailClient { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailRepository { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailDao { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailFactory { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailLogger { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailRegistry { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailExecutor { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailHandler { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailProvider { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailController { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailListener { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailPool { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailGateway { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
  public static class MailContext { private int port; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
}
