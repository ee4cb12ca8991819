package lostmutation.lib;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;

public class Settings {
  private List<String> hosts = new ArrayList<>();
  private final List<String> aliases = new ArrayList<>();
  private final Date expiry = new Date();

  public List<String> getHosts() {
    return new ArrayList<>(hosts);
  }

  public void setHosts(List<String> hosts) {
    this.hosts = new ArrayList<>(hosts);
  }

  public List<String> getAliases() {
    return aliases;
  }

  public Date getExpiry() {
    return new Date(expiry.getTime());
  }
}
