package org.ligament.common;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Map;

/** Reads and writes the JSON trees behind every stored format. */
@Internal
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final ObjectWriter WRITER =
      MAPPER.writer(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** An object of the finite values, in the map's order. */
  public static ObjectNode numbers(Map<String, Double> values) {
    ObjectNode node = object();
    values.forEach((name, value) -> putFinite(node, name, value));
    return node;
  }

  /** Leaves the field out where the value is NaN or infinite, since neither is a result. */
  public static void putFinite(ObjectNode node, String field, double value) {
    if (Double.isFinite(value)) {
      node.put(field, value);
    }
  }

  /** Indented text that ends in a line feed. */
  public static String write(JsonNode node) {
    try {
      return WRITER.writeValueAsString(node) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Parses a stored document and checks its {@code format} field.
   *
   * @throws InputException if it is damaged, or newer than {@code newestFormat}
   */
  public static ObjectNode read(String source, String text, int newestFormat) {
    JsonNode root;
    try {
      root = MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          source, at == null ? 0 : at.getLineNr(), "not valid JSON: " + e.getOriginalMessage());
    }
    if (!(root instanceof ObjectNode document) || root.path("format").intValue() < 1) {
      throw new InputException(source, 0, "not a Ligament file: it has no \"format\" number.");
    }
    int format = root.path("format").intValue();
    if (format > newestFormat) {
      throw new InputException(
          source, 0, "format " + format + " comes from a newer Ligament; upgrade to read it.");
    }
    return document;
  }
}
