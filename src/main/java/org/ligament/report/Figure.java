package org.ligament.report;

import java.util.Base64;
import java.util.Locale;
import java.util.function.Supplier;
import org.ligament.report.chart.Chart;

/** A chart with its caption. It is drawn once the whole report is laid out. */
public final class Figure {
  /** In points: two charts fit side by side on A4 with readable text. */
  private static final int WIDTH = 480;

  private static final int HEIGHT = 340;
  private static final int WIDE_WIDTH = 860;
  private static final int WIDE_HEIGHT = 420;

  private final String name;
  private final String caption;
  private final Supplier<Chart> chart;
  private boolean wide;
  private String base64 = "";

  /**
   * A figure to be drawn.
   *
   * @param name what its file is called after; any text
   */
  Figure(String name, String caption, Supplier<Chart> chart) {
    this.name = name;
    this.caption = caption;
    this.chart = chart;
  }

  /** Gives it the whole width of the page. */
  Figure widened() {
    wide = true;
    return this;
  }

  public boolean wide() {
    return wide;
  }

  public String caption() {
    return caption;
  }

  /** The PNG, or empty if it could not be drawn. */
  public String base64() {
    return base64;
  }

  /** Its name as a file may have it on any system. */
  String stem() {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
    return plain.substring(0, Math.min(plain.length(), 80));
  }

  byte[] draw() {
    byte[] png = chart.get().png(wide ? WIDE_WIDTH : WIDTH, wide ? WIDE_HEIGHT : HEIGHT);
    base64 = Base64.getEncoder().encodeToString(png);
    return png;
  }
}
