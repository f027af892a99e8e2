/** The debugging session over the Debug Adapter Protocol. */
package org.cga.lang.ide.dap;
