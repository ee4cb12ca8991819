package shallowcopy.internal;

import java.util.HashMap;
import java.util.Map;

public final class ErrorMapper {
  private final Map<Integer, String> custom;

  private ErrorMapper(Map<Integer, String> custom) {
    this.custom = custom;
  }

  public String describe(int status) {
    return custom.getOrDefault(status, "unknown");
  }

  public static final class Builder {
    private final Map<Integer, String> custom = new HashMap<>();

    public Builder withCustom(int status, String text) {
      custom.put(status, text);
      return this;
    }

    public ErrorMapper build() {
      return new ErrorMapper(custom);
    }
  }
}
