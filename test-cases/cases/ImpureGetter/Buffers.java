package impuregetter;

import java.security.SecureRandom;

class Buffers {
  private final SecureRandom random = new SecureRandom();
  private final StringBuilder pending = new StringBuilder();

  byte[] getSalt() {
    byte[] salt = new byte[16];
    random.nextBytes(salt); // finding: ImpureGetter "getSalt()"
    return salt;
  }

  String getOutput() {
    String output = pending.toString();
    pending.setLength(0); // finding: ImpureGetter "consumes 'pending'"
    return output;
  }
}
