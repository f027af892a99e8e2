package org.cga.runtime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.message.RunCode;

/**
 * A cause that makes a model wrong although it could be derived. Such a model is shown and marked,
 * and an export of it is refused unless it accepts the cause.
 */
public enum Flaw {
  /** An asset, or a part of one, was not found or could not be read. */
  MISSING(
      "an asset is missing or damaged",
      "--allow-missing",
      RunCode.ASSET_INCOMPLETE,
      RunCode.ASSET_NOT_FOUND,
      RunCode.ASSET_UNREADABLE),

  /** A table holds numbers such as {@code 4,5}, of which only the start was read. */
  CUT_NUMBERS("a number in a table was cut short", "--allow-cut-numbers", RunCode.CUT_NUMBER),

  /** The rules asked where on earth a shape is, and that is not known. */
  NO_PLACE(
      "the rules ask for the longitude or latitude of a shape that has none",
      "--allow-no-place",
      RunCode.NO_COORDINATE_SYSTEM);

  private final String cause;
  private final String flag;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<RunCode> codes;

  /** One occurrence of a flaw. The message names its place. */
  public record Finding(Flaw flaw, String message) {}

  Flaw(String cause, String flag, RunCode... codes) {
    this.cause = cause;
    this.flag = flag;
    this.codes = List.of(codes);
  }

  /** The flaw that a warning of this code stands for, if any. */
  static Optional<Flaw> ofCode(String code) {
    return RunCode.of(code)
        .flatMap(kind -> Stream.of(values()).filter(flaw -> flaw.codes.contains(kind)).findFirst());
  }

  /** The code under which a {@link Finding} is reported. */
  public RunCode code() {
    return codes.get(0);
  }

  /** A clause for messages, such as "an asset is missing or damaged". */
  public String cause() {
    return cause;
  }

  /** The flag of the command line that accepts it. */
  public String flag() {
    return flag;
  }
}
