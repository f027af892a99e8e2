/** Built-ins that take paths apart, search for files, and read text and tables. */
package org.cga.runtime.builtin.file;
