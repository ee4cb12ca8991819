package dev.propriety.generator;

import java.util.Map;

/** The generated files of one analyzer's plugin: each one's relative path and its text. */
interface PluginFiles {
  String HEADER = "Generated from Rules.all() by propriety-generator in each build. Do not edit.";

  Map<String, String> sources();

  Map<String, String> resources();
}
