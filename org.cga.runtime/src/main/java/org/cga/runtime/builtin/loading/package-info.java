/** How built-ins reach the files that a call names, and the assets that are built in. */
package org.cga.runtime.builtin.loading;
