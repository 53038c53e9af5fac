package org.geosparqlproxy.backend.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A file can't be used. The message names it, the cause and, where there is one, the line. */
public final class UnreadableFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault of the file as a whole. */
  public UnreadableFileException(String file, String cause) {
    super(file + ": " + cause);
  }

  /** A fault at one line, counted from 1. */
  public UnreadableFileException(String file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }

  /** The file could not be opened, or read to its end. */
  public static UnreadableFileException of(String file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "there is no permission to read it";
    } else {
      cause = "it can't be read (" + failure.getMessage() + ")";
    }
    return new UnreadableFileException(file, cause);
  }
}
