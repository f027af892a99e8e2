/**
 * Writing models: the encoders that can be added, where their files go, and the preparation of
 * geometry that they share.
 */
package org.cga.runtime.encode;
