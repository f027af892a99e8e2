/** 7z and zip archives, and the adaptors for them and for plain files. */
package org.cga.formats.internal.archive;
