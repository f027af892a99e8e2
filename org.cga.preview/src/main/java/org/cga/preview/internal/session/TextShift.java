package org.cga.preview.internal.session;

/**
 * Maps offsets between a text and an edited copy, which differ in one stretch. It keeps the last
 * good model linked to its source while the text is broken.
 *
 * @param start where the texts begin to differ
 * @param oldEnd from where on the old text is the same as the new one from {@code newEnd}
 */
record TextShift(int start, int oldEnd, int newEnd) {
  static final TextShift NONE = new TextShift(0, 0, 0);

  static TextShift between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int oldEnd = before.length();
    int newEnd = after.length();
    while (Math.min(oldEnd, newEnd) > start
        && before.charAt(oldEnd - 1) == after.charAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new TextShift(start, oldEnd, newEnd);
  }

  int toNew(int oldOffset) {
    return oldOffset >= oldEnd ? oldOffset + newEnd - oldEnd : Math.min(oldOffset, newEnd);
  }

  int toOld(int newOffset) {
    return new TextShift(start, /* oldEnd= */ newEnd, /* newEnd= */ oldEnd).toNew(newOffset);
  }
}
