/**
 * The live model: which rule file is shown, what it last derived to and what is selected in it.
 * Views attach to {@link org.cga.preview.internal.session.LiveModel} and know nothing of each
 * other.
 */
package org.cga.preview.internal.session;
