/** Paths as rule files write them: joined from pieces, and spelt from one folder or another. */
package org.cga.lang.paths;
