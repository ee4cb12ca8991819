package slowgetter;

import java.net.InetAddress;
import java.net.UnknownHostException;

class ChecksALiteral {
  private String host;

  String getAuthority() {
    return bracketed(host);
  }

  boolean isKnown() {
    return isAddress(host); // finding: SlowGetter "DNS"
  }

  private static String bracketed(String host) {
    return host.startsWith("[") && isAddress(host) ? host : "";
  }

  private static boolean isAddress(String text) {
    try {
      InetAddress.getByName(text);
      return true;
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
