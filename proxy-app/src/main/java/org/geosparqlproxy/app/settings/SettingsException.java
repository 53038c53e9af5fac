package org.geosparqlproxy.app.settings;

/** The proxy cannot start as it was told to. The message is all that the operator is shown. */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SettingsException(String message) {
    super(message);
  }
}
