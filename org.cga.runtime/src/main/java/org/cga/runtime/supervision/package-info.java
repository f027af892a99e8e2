/** Lets long work be cancelled. It knows nothing else of ours. */
package org.cga.runtime.supervision;
