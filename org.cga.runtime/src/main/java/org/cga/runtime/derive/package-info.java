/** The interpreter: it applies rules to shapes until only leaves are left. */
package org.cga.runtime.derive;
