/** Files from anywhere: resolve maps lead from paths to URIs, and adaptors from URIs to bytes. */
package org.cga.runtime.resolve;
