package getterleaksstate;

/** Every object starts with one static, changeable default, and a getter hands it out as its own. */
public class GetterHandsOutSharedDefault {
  public static class Schedule {
    private int hour = 6;

    public int getHour() {
      return hour;
    }

    public void setHour(int hour) {
      this.hour = hour;
    }
  }

  private static final Schedule USUAL = new Schedule();

  private Schedule schedule = USUAL;

  public Schedule getSchedule() {
    return schedule; // finding: GetterLeaksState "hands out the static 'USUAL' as the default of 'schedule'"
  }

  public void setSchedule(Schedule schedule) {
    this.schedule = schedule;
  }
}
