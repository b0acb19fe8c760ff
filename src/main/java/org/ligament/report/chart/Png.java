package org.ligament.report.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an RGB image as PNG, without row filters. ImageIO tries five filters on every row, which
 * costs more than drawing a chart and gains nothing on flat colour.
 */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final int FAST_COMPRESSION = 3;

  private Png() {}

  static byte[] encode(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(FAST_COMPRESSION);
    try (DeflaterOutputStream compressed = new DeflaterOutputStream(rows, deflater, 1 << 16)) {
      byte[] row = new byte[1 + 3 * width];
      for (int start = 0; start < pixels.length; start += width) {
        fill(row, pixels, start, width);
        compressed.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot encode a chart", e);
    } finally {
      deflater.end();
    }
    ByteBuffer file = ByteBuffer.allocate(rows.size() + 64).putLong(SIGNATURE);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(image.getHeight()).put(EIGHT_BIT_RGB).array());
    chunk(file, "IDAT", rows.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return Arrays.copyOf(file.array(), file.position());
  }

  /** The row's first byte stays 0, for no filter. */
  private static void fill(byte[] row, int[] pixels, int start, int width) {
    for (int x = 0; x < width; x++) {
      int pixel = pixels[start + x];
      row[3 * x + 1] = (byte) (pixel >> 16);
      row[3 * x + 2] = (byte) (pixel >> 8);
      row[3 * x + 3] = (byte) pixel;
    }
  }

  private static void chunk(ByteBuffer file, String type, byte[] data) {
    int start = file.putInt(data.length).position();
    file.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(file.slice(start, file.position() - start));
    file.putInt((int) check.getValue());
  }
}
