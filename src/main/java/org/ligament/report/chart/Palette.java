package org.ligament.report.chart;

import java.awt.Color;
import java.util.List;

/** Colours that stay apart under the common kinds of colour blindness. */
public final class Palette {
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color INK = new Color(0x1F2933);
  public static final Color GREY = new Color(0x7B8794);
  static final Color GRID = new Color(0xE4E7EB);

  /** Okabe and Ito's set, without its yellow, which is lost on white. */
  private static final List<Color> DISTINCT =
      List.of(
          BLUE,
          VERMILION,
          new Color(0x009E73),
          new Color(0xE69F00),
          new Color(0xCC79A7),
          new Color(0x56B4E9),
          INK);

  /** Points along the viridis scale, whose lightness rises evenly. */
  private static final int[] ORDERED = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private Palette() {}

  public static Color distinct(int index) {
    return DISTINCT.get(index % DISTINCT.size());
  }

  /** From dark at 0 to light at 1. */
  public static Color ordered(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (ORDERED.length - 1);
    int below = Math.min((int) position, ORDERED.length - 2);
    float[] from = new Color(ORDERED[below]).getRGBColorComponents(null);
    float[] to = new Color(ORDERED[below + 1]).getRGBColorComponents(null);
    float share = (float) (position - below);
    return new Color(
        mix(from[0], to[0], share), mix(from[1], to[1], share), mix(from[2], to[2], share));
  }

  private static float mix(float from, float to, float share) {
    return Math.min(1, from * (1 - share) + to * share);
  }

  /** The colour, seen through: 1 is solid. */
  public static Color faded(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }
}
