package unboxinggetter;

/** Objects that are not meant to be read as their constructor leaves them. */
class FilledLater {
  @interface Column {}

  @interface Entity {}

  static class Injected {
    @Column private Integer age;

    void setAge(int age) {
      this.age = age;
    }

    int getAge() {
      return age;
    }
  }

  @Entity
  static class Row {
    private Long id;
    private Integer rank;

    void setId(long id) {
      this.id = id;
    }

    void setRank(int rank) {
      this.rank = rank;
    }

    long getId() {
      return id;
    }

    String describe() {
      return rank == null ? "unranked" : "ranked";
    }

    int getRank() {
      return rank; // finding: UnboxingGetter "a constructor leaves null"
    }
  }

  static class ByReflection {
    private Integer total;

    int getTotal() {
      return total;
    }
  }

  static class Bean {
    private Integer age;

    Bean() {}

    Bean(int age) {
      this.age = age;
    }

    void setAge(int age) {
      this.age = age;
    }

    int getAge() {
      return age;
    }
  }

  static class Required {
    private Integer size;

    void setSize(int size) {
      this.size = size;
    }

    int getSize() {
      return size;
    }

    int[] build() {
      if (size == null) {
        throw new IllegalStateException("no size");
      }
      return new int[size];
    }
  }

  static class Job {
    private Long finished;

    void run() {
      finished = System.nanoTime();
    }

    long getFinished() {
      return finished;
    }
  }

  abstract static class ForSubclasses {
    protected Integer code;
    private Long rows;

    void put(Object value) {
      rows = (Long) value;
    }

    long getRows() {
      return rows;
    }

    int getCode() {
      return code;
    }
  }

  private static class Internal {
    private final Integer number;

    Internal() {
      number = null;
    }

    int getNumber() {
      return number;
    }
  }
}
