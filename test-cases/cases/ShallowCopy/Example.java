package shallowcopy;

import java.util.ArrayList;
import java.util.List;

class Example {
  static class Playlist implements Cloneable {
    private List<String> songs = new ArrayList<>();

    void add(String song) {
      songs.add(song);
    }

    @Override
    public Playlist clone() throws CloneNotSupportedException {
      return (Playlist) super.clone(); // finding: ShallowCopy "clone() leaves both objects sharing 'songs', which add() changes in place"
    }
  }
}
