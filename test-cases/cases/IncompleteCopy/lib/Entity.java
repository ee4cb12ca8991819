package incompletecopy.lib;

public class Entity {
  private String owner;

  public Entity() {}

  public Entity(Entity other) {
    owner = other.owner;
  }

  public String getOwner() {
    return owner;
  }

  public void setOwner(String owner) {
    this.owner = owner;
  }
}
