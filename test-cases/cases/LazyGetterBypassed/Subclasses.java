package lazygetterbypassed;

public class Subclasses {
  static class OfLibraryClass extends lazygetterbypassed.lib.Base {
    int count() {
      return names.size(); // finding: LazyGetterBypassed "getNames() fills it"
    }

    int afterGetter() {
      getNames();
      return names.size();
    }
  }

  static class OfOtherFile extends KindsOfLaziness {
    int twice() {
      return 2 * total; // finding: LazyGetterBypassed "getTotal() fills it"
    }
  }
}
