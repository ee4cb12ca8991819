package slowgetter;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** A static getter looks as cheap as any other, and this one asks DNS on every call. */
public class StaticGetter {
  public static String getMachineName() {
    try {
      return InetAddress.getLocalHost().getHostName(); // finding: SlowGetter "does a DNS look-up"
    } catch (UnknownHostException e) {
      return "unknown";
    }
  }
}
