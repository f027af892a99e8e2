package org.cga.runtime.internal.shape;

import org.cga.runtime.geometry.Frame;
import org.cga.runtime.internal.program.AttributeValues;

/**
 * The part of a shape's state that seldom changes, so that descendants share it.
 *
 * @param objectFrame the initial shape's coordinate system, placed in the world
 */
public record Heritage(
    Frame objectFrame, AttributeValues attributes, ComponentOrigin component, Trimming trimming) {
  static Heritage initial(Frame objectFrame) {
    return new Heritage(objectFrame, AttributeValues.NONE, ComponentOrigin.NONE, Trimming.INITIAL);
  }

  public Heritage withAttributes(AttributeValues newAttributes) {
    return new Heritage(objectFrame, newAttributes, component, trimming);
  }

  public Heritage withComponent(ComponentOrigin newComponent) {
    return new Heritage(objectFrame, attributes, newComponent, trimming);
  }

  public Heritage withTrimming(Trimming newTrimming) {
    return new Heritage(objectFrame, attributes, component, newTrimming);
  }
}
