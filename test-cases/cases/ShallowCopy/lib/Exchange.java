package shallowcopy.lib;

public interface Exchange {
  void addCookie(String cookie);
}
