package incompletecopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class MadeOnFirstUse {
  static class Letter {
    private String subject;
    private String text;
    private List<String> recipients;

    Letter(Letter other) { // finding: IncompleteCopy "leaves out 'recipients'"
      subject = other.subject;
      text = other.text;
    }

    void addRecipient(String address) {
      if (recipients == null) {
        recipients = new ArrayList<>();
      }
      recipients.add(address);
    }
  }

  static class Parcel {
    private String sender;
    private int weight;
    private List<String> labels;

    Parcel(Parcel other) { // finding: IncompleteCopy "leaves out 'labels'"
      sender = other.sender;
      weight = other.weight;
    }

    public List<String> getLabels() {
      if (labels == null) {
        labels = new ArrayList<>();
      }
      return labels;
    }
  }

  static class RemembersResults {
    private String text;
    private int margin;
    private Map<String, Integer> offsets;
    private List<String> words;
    private List<String> lines;

    RemembersResults(RemembersResults other) {
      text = other.text;
      margin = other.margin;
    }

    int offsetOf(String word) {
      if (offsets == null) {
        offsets = new HashMap<>();
      }
      offsets.put(word, text.indexOf(word));
      return offsets.get(word);
    }

    public List<String> getWords() {
      if (words == null) {
        words = new ArrayList<>();
        words.addAll(List.of(text.split(" ")));
      }
      return words;
    }

    public List<String> getLines() {
      if (lines == null) {
        List<String> found = new ArrayList<>();
        text.lines().forEach(found::add);
        lines = found;
      }
      return lines;
    }
  }
}
