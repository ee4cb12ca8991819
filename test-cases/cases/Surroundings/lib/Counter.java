package surroundings.lib;

public interface Counter {
  int count();
}
