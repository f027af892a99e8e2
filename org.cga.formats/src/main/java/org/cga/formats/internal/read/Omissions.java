package org.cga.formats.internal.read;

import java.util.HashSet;
import java.util.Set;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.resource.Resource;

/** Tells the user what a reader leaves out of a file. */
public final class Omissions {
  public static final String LINES = "lines and points";
  public static final String VERTEX_COLORS = "vertex colours";
  public static final String ANIMATIONS = "animations";
  public static final String SKINS = "skins";

  private final Resource file;
  private final DecodeContext context;
  private final Set<String> told = new HashSet<>();

  public Omissions(Resource file, DecodeContext context) {
    this.file = file;
    this.context = context;
  }

  /** Something that CGA has no place for, or does not take from this format. */
  public void ignore(String what) {
    if (told.add(what)) {
      context.warn(file.displayName() + ": ignored: " + what);
    }
  }

  /** Something that belongs in the model, which is wrong without it. */
  public void lack(String problem) {
    context.lack(file.displayName() + ": " + problem);
  }
}
