package org.geosparqlproxy.app.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Environment variables, sorted out. The prefix {@code PROXY_} is not ours alone: Kubernetes uses
 * it for any Service whose name starts with "proxy", and scripts use it for HTTP proxies. So an
 * unknown variable stops the start only if it is plainly meant for us.
 *
 * @param values the settings that they give, by full name
 * @param ignored the names of {@code PROXY_} variables that seem to be another program's
 * @param others every variable without the prefix
 */
record Variables(Map<String, String> values, List<String> ignored, Map<String, Object> others) {
  static final String CONFIG = "PROXY_CONFIG";

  private static final String PREFIX = "PROXY_";
  private static final Pattern SERVICE_LINK_NAME =
      Pattern.compile(".*_(SERVICE_(HOST|PORT(_.+)?)|PORT_\\d+_(TCP|UDP|SCTP)(_.+)?)");
  private static final Pattern SERVICE_LINK_VALUE = Pattern.compile("(tcp|udp|sctp)://.*");

  static Variables read(Map<String, String> environment, Catalog catalog) {
    var variables = new Variables(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
    new TreeMap<>(environment).forEach((name, value) -> variables.sort(name, value, catalog));
    return variables;
  }

  private void sort(String name, String value, Catalog catalog) {
    String upper = name.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    if (!upper.startsWith(PREFIX) && !upper.equals("PROXY")) {
      others.put(name, value);
      return;
    }
    if (upper.equals(CONFIG) || isServiceLink(upper, value)) {
      return;
    }
    Optional<String> setting = catalog.leaves().flatMap(s -> s.nameFor(upper).stream()).findFirst();
    if (setting.isPresent()) {
      values.put(setting.get(), value);
      return;
    }
    List<String> known = catalog.leaves().map(Setting::variable).toList();
    if (isInOurGroup(upper, catalog) || Spelling.isSlipFor(upper, known)) {
      throw new SettingsException(
          "The environment variable %s is no setting.%s"
              .formatted(name, Spelling.suggestion(upper, known)));
    }
    ignored.add(name);
  }

  private static boolean isServiceLink(String name, String value) {
    return SERVICE_LINK_NAME.matcher(name).matches()
        || (name.endsWith("_PORT") && SERVICE_LINK_VALUE.matcher(value).matches());
  }

  private static boolean isInOurGroup(String name, Catalog catalog) {
    return catalog
        .groups()
        .filter(group -> group.path().size() > 1)
        .anyMatch(group -> (name + "_").startsWith(group.variable() + "_"));
  }
}
