/** Small pieces that several views share: icons, actions and the wording of numbers. */
package org.cga.preview.internal.widgets;
