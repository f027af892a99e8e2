package org.cga.preview.internal.session;

import java.util.List;
import org.cga.runtime.Diagnostic;

/** Where the live model stands with the present text and settings. */
public sealed interface ModelState {
  /** No rule file or scene is open. */
  record NoFile() implements ModelState {}

  /** A derivation is waiting or under way. */
  record Deriving() implements ModelState {}

  /** The user has stopped the derivation. */
  record Stopped() implements ModelState {}

  /** The rules ran. Single shapes may have failed, as their models tell. */
  record Derived(DerivedModel model) implements ModelState {}

  /** The rules do not compile. There is at least one error. */
  record Broken(List<Diagnostic> errors) implements ModelState {}

  /** Something other than the rules is in the way, such as a missing file of shapes. */
  record Failed(String reason) implements ModelState {}
}
