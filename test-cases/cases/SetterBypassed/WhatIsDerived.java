package setterbypassed;

import java.io.DataInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

class WhatIsDerived {
  private final Map<Integer, Double> multiples = new HashMap<>();
  private double radius;
  private double width;
  private double factor;
  private String text;
  private String locale;
  private String format;
  private String codec;
  private Double area;
  private String greeting;
  private String user;
  private double extent;
  private boolean needsLayout;
  private boolean configured;
  private boolean updating;

  void setRadius(double radius) {
    this.radius = radius;
    area = null;
  }

  double area() {
    if (area == null) {
      area = Math.PI * radius * radius;
    }
    return area;
  }

  void setWidth(double width) {
    this.width = width;
    needsLayout = true;
  }

  void layOut() {
    if (needsLayout) {
      extent = width + 2;
      needsLayout = false;
    }
  }

  void setFactor(double factor) {
    this.factor = factor;
    multiples.clear();
  }

  double times(int number) {
    return multiples.computeIfAbsent(number, key -> key * factor);
  }

  void setLocale(String locale) {
    this.locale = locale;
    greeting = null;
  }

  String greeting() {
    if (greeting == null) {
      greeting = "Dear " + user;
    }
    return greeting;
  }

  void setFormat(String format) {
    this.format = format;
    configured = true;
  }

  void verify() {
    if (configured) {
      throw new IllegalStateException();
    }
  }

  void setText(String text) {
    updating = true;
    this.text = text;
    updating = false;
  }

  void leavesStale(double by) {
    radius *= by; // finding: SetterBypassed "the update of 'area'"
    width += by; // finding: SetterBypassed "the update of 'needsLayout'"
    factor = by; // finding: SetterBypassed "the update of 'multiples'"
  }

  void leavesNothingStale(String value) {
    locale = value;
    format = value;
    text = value;
  }

  void load(DataInput in) throws IOException {
    radius = in.readDouble();
  }

  void looksAtTheCache(double value) {
    if (area == null) {
      radius = value;
    }
  }

  void wipe() {
    width = 0;
    user = null;
    codec = null;
  }
}
