package org.geosparqlproxy.app.settings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the arguments say.
 *
 * @param values settings by their full names
 * @param configFiles the settings files, in the order given
 */
record CommandLine(Map<String, String> values, List<String> configFiles) {

  static CommandLine parse(List<String> arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> configFiles = new ArrayList<>();
    int dataFiles = 0;
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String[] parts = rest.pop().split("=", 2);
      String name = parts[0];
      if (name.startsWith("--") && name.contains(".")) {
        values.put(name.substring(2), parts.length == 2 ? parts[1] : "true");
        continue;
      }
      Flag flag = Flag.spelled(name).orElseThrow(() -> unknown(name));
      String value = parts.length == 2 ? parts[1] : separateValue(flag, rest);
      if (value.isEmpty()) {
        throw new SettingsException("%s needs a value: %s".formatted(name, flag.synopsis()));
      }
      switch (flag) {
        case CONFIG -> configFiles.add(value);
        // Indexed, so that a comma in a file's name does not split it.
        case DATA -> values.put(flag.setting + "[" + dataFiles++ + "]", value);
        default -> values.put(flag.setting, value);
      }
    }
    return new CommandLine(values, configFiles);
  }

  private static String separateValue(Flag flag, Deque<String> rest) {
    if (!flag.takesValue()) {
      return "true";
    }
    return rest.isEmpty() || rest.element().startsWith("--") ? "" : rest.pop();
  }

  private static SettingsException unknown(String name) {
    String what = name.startsWith("-") ? "Unknown flag " : "Unexpected argument ";
    return new SettingsException(
        what + name + "." + Spelling.suggestion(name, Flag.spellings()) + " See --help.");
  }
}
