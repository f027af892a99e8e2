package org.cga.runtime.resource;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in words what went wrong with a file; the JDK's messages often hold only its name. */
public final class IoProblems {
  private IoProblems() {}

  /** The place and the cause. */
  public static String describe(IOException problem) {
    if (problem instanceof FileSystemException refusal) {
      return refusal.getFile() + ": " + cause(refusal);
    }
    return problem.getMessage() == null ? problem.toString() : problem.getMessage();
  }

  public static String cause(FileSystemException problem) {
    if (problem instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "the file " + problem.getFile() + " is in the way";
    }
    return problem.getReason() == null ? problem.toString() : problem.getReason();
  }
}
