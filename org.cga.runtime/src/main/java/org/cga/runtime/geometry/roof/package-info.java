/** Bodies with slopes that stand on a face: roofs of all kinds, pyramids and envelopes. */
package org.cga.runtime.geometry.roof;
