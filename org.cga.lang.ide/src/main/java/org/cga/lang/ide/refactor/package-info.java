/** Changes that keep what the rules mean. Each is tried out before it is offered. */
package org.cga.lang.ide.refactor;
