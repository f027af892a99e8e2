/** The ways to start and steer the debugger: commands, menus and Debug As. */
package org.cga.preview.internal.debug.commands;
