package setterbypassed;

class OtherWaysIn {
  static class Release {
    private String version = "1";

    void setVersion(String version) {
      if (version.isBlank()) {
        throw new IllegalArgumentException("blank");
      }
      this.version = version;
    }

    void setResolvedVersion(String version) {
      this.version = version;
    }

    void changeVersion(String version) {
      this.version = version; // finding: SetterBypassed "changeVersion() writes 'version' directly"
    }

    static Release of(String version) {
      Release release = new Release();
      release.version = version; // finding: SetterBypassed "of() writes 'version' directly and skips the check"
      return release;
    }

    static Release checked(String version) {
      if (version.isBlank()) {
        throw new IllegalArgumentException("blank");
      }
      Release release = new Release();
      release.version = version;
      return release;
    }
  }

  static class Link {
    private String anchor = "";

    Link anchor(String anchor) {
      this.anchor = anchor.trim();
      return this;
    }

    Link trimmedAnchor(String anchor) {
      this.anchor = anchor;
      return this;
    }

    Link pointAt(String anchor) {
      this.anchor = anchor; // finding: SetterBypassed "pointAt() writes 'anchor' directly"
      return this;
    }
  }

  static class Scanner {
    private final char[] text = new char[80];
    private int position;

    void setPosition(int position) {
      if (position < 0 || position > text.length) {
        throw new IndexOutOfBoundsException();
      }
      this.position = position;
    }

    String take(int length) {
      String word = new String(text, position, length);
      position += length;
      return word;
    }

    void skip(int length) {
      position += length; // finding: SetterBypassed "skip() writes 'position' directly"
    }
  }
}
