/** Definitions, references, callers and symbols, across the files of a workspace. */
package org.cga.lang.ide.search;
