package copyinloop;

import java.lang.reflect.Method;

class FewElements {
  boolean takesText(Method method) {
    boolean text = false;
    for (int i = 0; i < method.getParameterCount(); i++) {
      text |= method.getParameterTypes()[i] == String.class;
    }
    return text;
  }
}
