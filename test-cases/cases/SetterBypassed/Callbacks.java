package setterbypassed;

class Callbacks {
  private String note = "";
  private int revision;

  void setNote(String note) {
    this.note = note;
    revision++;
  }

  @jakarta.persistence.PrePersist
  void shorten() {
    note = note.substring(0, Math.min(note.length(), 80));
  }

  @Override
  public String toString() {
    if (revision == 0) {
      note = getClass().getSimpleName();
    }
    return note;
  }

  void erase() {
    note = ""; // finding: SetterBypassed "the update of 'revision'"
  }
}
