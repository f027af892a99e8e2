package org.cga.library.making;

import java.util.Random;

/** A point or direction in metres, with y up. */
public record Vec(double x, double y, double z) {
  public static final Vec ZERO = new Vec(0, 0, 0);
  public static final Vec UP = new Vec(0, 1, 0);

  /** The unit direction at a compass angle and above the horizon, both in degrees. */
  public static Vec toward(double azimuth, double elevation) {
    double a = Math.toRadians(azimuth);
    double e = Math.toRadians(elevation);
    return new Vec(Math.cos(a) * Math.cos(e), Math.sin(e), Math.sin(a) * Math.cos(e));
  }

  /** A unit direction, each as likely as any other. */
  public static Vec any(Random chance) {
    return new Vec(chance.nextGaussian(), chance.nextGaussian(), chance.nextGaussian()).unit();
  }

  public Vec plus(Vec other) {
    return plus(other, 1);
  }

  /** This and a multiple of another. */
  public Vec plus(Vec other, double factor) {
    return new Vec(x + other.x * factor, y + other.y * factor, z + other.z * factor);
  }

  public Vec minus(Vec other) {
    return plus(other, -1);
  }

  public Vec times(double factor) {
    return ZERO.plus(this, factor);
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vec unit() {
    return times(1 / length());
  }
}
