package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

class ExampleFixed {
  static class Playlist {
    private final List<String> songs = new ArrayList<>();

    List<String> getSongs() {
      return Collections.unmodifiableList(songs);
    }
  }

  List<String> sorted(Playlist playlist) {
    List<String> songs = new ArrayList<>(playlist.getSongs());
    Collections.sort(songs);
    return songs;
  }
}
