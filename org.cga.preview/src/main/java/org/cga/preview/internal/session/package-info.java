/**
 * The state of the preview, as services of the workbench with one job each: the input, its model,
 * the selection, the depth and the debugger's place. Call them on the UI thread. Views attach to
 * {@link org.cga.preview.internal.session.PreviewEvents} and know nothing of each other.
 */
package org.cga.preview.internal.session;
