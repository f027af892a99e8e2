/** What the runtime tells of its own work, and who listens. */
package org.cga.runtime.log;
