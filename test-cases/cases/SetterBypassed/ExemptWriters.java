package setterbypassed;

import java.beans.PropertyChangeSupport;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;

public class ExemptWriters implements Cloneable, Serializable, AutoCloseable {
  @interface PostConstruct {}

  @interface Generated {}

  private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
  private String name = "initial";

  public ExemptWriters(String name) {
    this.name = name;
    defaults();
  }

  private void defaults() {
    name = "default";
  }

  public void setName(String name) {
    store(name);
    changes.firePropertyChange("name", null, name);
  }

  public void setName(String name, boolean quiet) {
    this.name = name;
  }

  protected void store(String value) {
    name = value;
  }

  public String getName() {
    if (name == null) {
      name = System.getProperty("user.name");
    }
    return name;
  }

  @Override
  public ExemptWriters clone() throws CloneNotSupportedException {
    ExemptWriters copy = (ExemptWriters) super.clone();
    copy.name = name + " (copy)";
    return copy;
  }

  public ExemptWriters withName(String value) throws CloneNotSupportedException {
    ExemptWriters copy = clone();
    copy.name = value;
    return copy;
  }

  public static ExemptWriters named(String value) {
    ExemptWriters created = new ExemptWriters("");
    created.name = value;
    return created;
  }

  private void readObject(ObjectInputStream in) throws IOException {
    name = in.readUTF();
  }

  @PostConstruct
  public void start() {
    name = "started";
  }

  @Generated
  public void generated() {
    name = "generated";
  }

  @Override
  public void close() {
    forget();
  }

  public void dispose() {
    name = null;
  }

  public void destroy() {
    name = null;
  }

  public void recycle() {
    forget();
  }

  private void forget() {
    name = null;
  }
}
