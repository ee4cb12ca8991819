package conventions;

/** Fields that parser generators write. */
public class GeneratedNames {
  public static class By0 { public int tokenImage; }
  public static class By1 { public int jjstrLiteralImages; }
  public static class By2 { public int specialToken; }
  public static class By3 { public int token_source; }
  public static class By4 { public int bufcolumn; }
  public static class By5 { public int zzBuffer; }
  public static class By6 { public int _serializedATN; }

  public static class ByHand {
    public int image = 1; // finding: PublicMutableField "'image'"
  }
}
