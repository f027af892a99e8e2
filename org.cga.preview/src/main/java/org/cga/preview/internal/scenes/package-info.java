/** The editor of a scene file: its layers, scenarios and problems; and the wizard for a new one. */
package org.cga.preview.internal.scenes;
