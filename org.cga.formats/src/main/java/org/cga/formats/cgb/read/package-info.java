/**
 * Lifts compiled rules into a program's tree. The classes are parsed, and never loaded: whatever is
 * not the code of a rule file is refused.
 */
package org.cga.formats.cgb.read;
