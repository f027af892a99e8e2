/**
 * From checked rule files to the runtime's program. A file is lowered once for each place in the
 * tree of imports, and a definition once for each list of argument types.
 */
package org.cga.lang.internal.lowering;
