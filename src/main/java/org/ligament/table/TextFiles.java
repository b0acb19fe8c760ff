package org.ligament.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.ligament.common.InputException;
import org.ligament.common.Internal;

/**
 * Decodes text however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark,
 * and otherwise Windows-1252.
 */
@Internal
public final class TextFiles {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int SNIFFED_BYTES = 4096;
  private static final int SOUND_FOR_A_STRAY = 4;
  private static final int PART_BYTES = 1 << 16;

  private TextFiles() {}

  /**
   * The text of a file, without a byte-order mark and with line feeds for all line ends.
   *
   * @throws InputException if it is missing, unreadable, binary or longer than {@code mostBytes}
   */
  public static String read(Path file, int mostBytes) {
    return decode(file.toString(), bytes(file, mostBytes));
  }

  /** As {@link #read}, for content in memory; {@code source} names it in errors. */
  public static String decode(String source, byte[] content) {
    String text = new String(content, charset(source, content));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** The bytes of a file or pipe, with the errors of {@link #read}. */
  public static byte[] bytes(Path file, int mostBytes) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(source, 0, "this is a folder, where a file is needed.");
    }
    try {
      if (Files.size(file) > mostBytes) {
        throw tooLarge(source, mostBytes);
      }
      if (Files.isRegularFile(file)) {
        return inParts(file);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        byte[] content = pipe.readNBytes(mostBytes);
        if (pipe.read() >= 0) {
          throw tooLarge(source, mostBytes);
        }
        return content;
      }
    } catch (NoSuchFileException e) {
      throw new InputException(source, 0, "no such file.");
    } catch (AccessDeniedException e) {
      throw new InputException(source, 0, "no permission to read this file.");
    } catch (IOException e) {
      throw new InputException(source, 0, "cannot read this file: " + e.getMessage());
    }
  }

  /** In one read, the JDK would copy the whole file through a buffer outside the heap. */
  private static byte[] inParts(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] content = new byte[Math.toIntExact(Files.size(file))];
      for (int at = 0; at < content.length; ) {
        int count = stream.read(content, at, Math.min(PART_BYTES, content.length - at));
        if (count < 0) {
          return Arrays.copyOf(content, at);
        }
        at += count;
      }
      return content;
    }
  }

  static InputException tooLarge(String source, int mostBytes) {
    return new InputException(
        source, 0, "the file is larger than the limit of " + (mostBytes >> 20) + " MB.");
  }

  static Charset charset(String source, byte[] content) {
    if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(content, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    int sniffed = Math.min(content.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += content[i] == 0 ? 1 : 0;
    }
    if (startsWith(content, 0xFF, 0xFE) || (zeros[1] > sniffed / 4 && zeros[0] <= sniffed / 40)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(content, 0xFE, 0xFF) || (zeros[0] > sniffed / 4 && zeros[1] <= sniffed / 40)) {
      return StandardCharsets.UTF_16BE;
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new InputException(source, 0, "this is a binary file, where text is needed.");
    }
    return startsWith(content, 0xEF, 0xBB, 0xBF) || isUtf8(content)
        ? StandardCharsets.UTF_8
        : WESTERN;
  }

  static boolean startsWith(byte[] content, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= content.length || content[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** A stray byte from another encoding does not outvote several sound characters. */
  private static boolean isUtf8(byte[] content) {
    int ascii = 0;
    while (ascii < content.length && content[ascii] >= 0) {
      ascii++;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(content, ascii, content.length - ascii);
    CharBuffer decoded = CharBuffer.allocate(SNIFFED_BYTES);
    long sound = 0;
    long stray = 0;
    CoderResult result;
    do {
      result = decoder.decode(input, decoded.clear(), true);
      for (int at = 0; at < decoded.position(); at++) {
        sound += decoded.get(at) < 0x80 ? 0 : 1;
      }
      if (result.isError()) {
        stray++;
        input.position(input.position() + result.length());
      }
    } while (!result.isUnderflow());
    return sound >= SOUND_FOR_A_STRAY * stray;
  }
}
