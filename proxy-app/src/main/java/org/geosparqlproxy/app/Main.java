package org.geosparqlproxy.app;

import java.util.List;
import org.geosparqlproxy.app.cli.Commands;
import org.geosparqlproxy.app.server.Server;
import org.geosparqlproxy.app.server.Version;
import org.geosparqlproxy.app.settings.Settings;
import org.geosparqlproxy.app.settings.SettingsException;

/** The program. It exits with 2 if it cannot start as it was told to. */
public final class Main {
  private static final int CANNOT_START = 2;

  private Main() {}

  public static void main(String[] args) {
    List<String> arguments = List.of(args);
    if (Commands.handles(args)) {
      Server.preload();
      System.exit(Commands.run(args));
    } else if (arguments.contains("--help") || arguments.contains("-h")) {
      System.out.print(help());
    } else if (arguments.contains("--version")) {
      System.out.println("geosparql-proxy " + Version.current());
    } else {
      serve(args);
    }
  }

  private static void serve(String[] flags) {
    try {
      Server.preload();
      Server.start(Settings.load(flags)).announce(System.out);
    } catch (SettingsException e) {
      System.err.println("geosparql-proxy: " + e.getMessage());
      System.exit(CANNOT_START);
    }
  }

  private static String help() {
    return """
        Usage: geosparql-proxy [FLAGS]                        serve GeoSPARQL over HTTP
               geosparql-proxy query|rewrite|check [--help]   do one job, with no server

        With neither --backend nor --data, it serves a small demo.

        """
        + Settings.flagHelp()
        + """
          --proxy.NAME=VALUE     any setting of docs/settings.md; also as PROXY_NAME=VALUE
          --help, --version
        """;
  }
}
