package org.geosparqlproxy.app.cli;

/** What a command tells the shell. */
final class ExitCode {
  static final int OK = 0;

  /** The query was rejected, or {@code check} found problems. */
  static final int FAULTY_INPUT = 1;

  /** A flag, a setting or a file can't be used. */
  static final int USAGE = 2;

  /** The store failed, a limit was reached, or the output could not be written. */
  static final int FAILED = 3;

  private ExitCode() {}
}
