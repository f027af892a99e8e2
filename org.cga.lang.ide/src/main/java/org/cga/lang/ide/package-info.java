/** The wiring of the editor services. */
package org.cga.lang.ide;
