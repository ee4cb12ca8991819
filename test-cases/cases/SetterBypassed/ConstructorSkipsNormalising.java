package setterbypassed;

import java.io.File;

/** The setter splits the path into two fields; the constructor stores it whole in one. */
public class ConstructorSkipsNormalising {
  private String photo;
  private String album;

  public ConstructorSkipsNormalising(String photo) {
    this.photo = photo; // finding: SetterBypassed "the update of 'album'"
  }

  public void setPhoto(String photo) {
    File full = new File(photo).getAbsoluteFile();
    this.photo = full.getName();
    album = full.getParent();
  }

  public File location() {
    return new File(album, photo);
  }
}
