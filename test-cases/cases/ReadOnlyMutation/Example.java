package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

class Example {
  static class Playlist {
    private final List<String> songs = new ArrayList<>();

    List<String> getSongs() {
      return Collections.unmodifiableList(songs);
    }
  }

  List<String> sorted(Playlist playlist) {
    List<String> songs = playlist.getSongs();
    Collections.sort(songs); // finding: ReadOnlyMutation "sorted() throws UnsupportedOperationException in Collections.sort(): Playlist.getSongs() returns an unmodifiable collection; change a copy, or change the original through its owner."
    return songs;
  }
}
