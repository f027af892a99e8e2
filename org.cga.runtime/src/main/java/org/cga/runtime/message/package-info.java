/** The codes of the messages that deriving gives. This package uses no other. */
package org.cga.runtime.message;
