package setterbypassed;

import java.util.Arrays;

public class NoDuty {
  private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("x");

  private int plain;
  private int logged;
  private int asserted;
  private int unlessFrozen;
  private int unlessSame;
  private int port;
  private boolean frozen;
  private int size;
  private byte[] buffer = new byte[0];

  public void setPlain(int plain) {
    this.plain = plain;
  }

  public void setLogged(int logged) {
    if (logged < 0) {
      LOG.warning("negative: " + logged);
    }
    System.out.println(logged);
    this.logged = logged;
  }

  public void setAsserted(int asserted) {
    assert asserted > 0;
    this.asserted = asserted;
  }

  public void setUnlessFrozen(int value) {
    if (frozen) {
      throw new IllegalStateException("cannot take " + value);
    }
    unlessFrozen = value;
  }

  public void setUnlessSame(int value) {
    if (value != unlessSame) {
      unlessSame = value;
    }
  }

  public void setPort(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException();
    }
    port = Integer.parseInt(text);
  }

  public void setSize(int size) {
    if (size < 0) {
      throw new IllegalArgumentException();
    }
    buffer = Arrays.copyOf(buffer, size);
    this.size = size;
  }

  public void write(int value) {
    plain = value;
    logged = value;
    asserted = value;
    unlessFrozen = value;
    unlessSame = value;
    port = value;
    size += value;
  }
}
