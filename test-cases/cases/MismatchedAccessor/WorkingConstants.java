package mismatchedaccessor;

class WorkingConstants {
  static class Segments {
    private final int blockSize;
    private final int segment;

    Segments(int blockSize, int segment) {
      this.blockSize = blockSize;
      this.segment = segment;
    }

    byte[] newRegister() {
      return new byte[blockSize];
    }

    int getBlockSize() {
      return segment;
    }
  }

  static class NeverShown {
    private final int blockSize;
    private final int segment;

    NeverShown(int blockSize, int segment) {
      this.blockSize = blockSize;
      this.segment = segment;
    }

    int getBlockSize() {
      return segment; // finding: MismatchedAccessor "returns 'segment' and ignores 'blockSize'"
    }
  }
}
