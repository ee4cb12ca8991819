package shallowcopy;

import java.util.ArrayList;
import java.util.List;

class ExampleFixed {
  static class Playlist implements Cloneable {
    private List<String> songs = new ArrayList<>();

    void add(String song) {
      songs.add(song);
    }

    @Override
    public Playlist clone() throws CloneNotSupportedException {
      Playlist copy = (Playlist) super.clone();
      copy.songs = new ArrayList<>(songs);
      return copy;
    }
  }
}
