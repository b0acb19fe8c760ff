package org.ligament.study.runs;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.ligament.common.Sha256;

/**
 * One run to solve or to find.
 *
 * @param key names the solver and inputs, and so the result
 */
record Task(String key, Map<String, Double> inputs, Path folder) {
  private static final int KEY_LENGTH = 24;

  /**
   * The key of a run.
   *
   * @param solver the hash of the solver's fingerprint
   */
  static String key(String solver, Map<String, Double> inputs) {
    StringBuilder text = new StringBuilder(solver);
    // Adding zero turns -0.0 into 0.0.
    new TreeMap<>(inputs)
        .forEach((name, x) -> text.append('\n').append(name).append('=').append(bits(x + 0.0)));
    return Sha256.of(text.toString()).substring(0, KEY_LENGTH);
  }

  private static String bits(double value) {
    return Long.toHexString(Double.doubleToLongBits(value));
  }

  /** Whether text from a stored file is a key, and so safe as a folder's name. */
  static boolean isKey(String text) {
    return text.length() >= KEY_LENGTH
        && text.length() < 2 * KEY_LENGTH
        && text.chars().allMatch(c -> c == '-' || Character.digit(c, 16) >= 0);
  }

  /** The folder as the user sees it from the output folder: {@code runs/7}. */
  String place() {
    int names = folder.getNameCount();
    return folder.getName(names - 2) + "/" + folder.getName(names - 1);
  }
}
