package mismatchedaccessor;

class NamedBySupertype {
  interface Seekable {
    long getPos();
  }

  /** The interface chose the name. 'pos' is how far the source has been read. */
  static class LazySeek implements Seekable {
    private long pos;
    private long next;

    void seek(long target) {
      next = target;
    }

    long read() {
      long skipped = next - pos;
      pos = next;
      return skipped;
    }

    @Override
    public long getPos() {
      return next;
    }
  }

  static class Twice implements Seekable {
    private long pos;
    private long end;

    void advance(long by) {
      pos += by;
      end = Math.max(end, pos);
    }

    long getEnd() {
      return end;
    }

    @Override
    public long getPos() {
      return end; // finding: MismatchedAccessor "getPos() returns 'end'"
    }
  }

  static class Slip implements Seekable {
    private final long pos;
    private final long end;

    Slip(long pos, long end) {
      this.pos = pos;
      this.end = end;
    }

    long getEnd() {
      return end;
    }

    @Override
    public long getPos() {
      return end; // finding: MismatchedAccessor "getPos() returns 'end'"
    }
  }
}
