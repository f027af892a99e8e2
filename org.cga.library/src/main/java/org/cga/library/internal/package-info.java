/** Brings the standard library's files from the jar onto the disk. */
package org.cga.library.internal;
