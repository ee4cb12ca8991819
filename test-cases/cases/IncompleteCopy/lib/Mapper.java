package incompletecopy.lib;

public interface Mapper {
  void map(Object from, Object to);
}
