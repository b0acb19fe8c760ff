package org.ligament.surface.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.ligament.common.Json;
import org.ligament.surface.SurfaceJson;
import org.ligament.surface.form.Form;

/** The stored format with its description in words, so that an export can be imported again. */
final class JsonExport {
  private JsonExport() {}

  static String write(List<Printed> surfaces) {
    if (surfaces.size() == 1) {
      return Json.write(document(surfaces.get(0)));
    }
    ObjectNode all = Json.object().put("format", SurfaceJson.FORMAT);
    surfaces.forEach(
        printed ->
            all.withObjectProperty("surfaces").set(printed.surface().name(), document(printed)));
    return Json.write(all);
  }

  /** The same surface in the other kind of unit, since JSON always holds both. */
  static Printed counterpart(Printed printed) {
    return Printed.of(printed.surface(), !printed.natural(), OptionalInt.of(printed.digits()));
  }

  private static ObjectNode document(Printed printed) {
    ObjectNode node = SurfaceJson.write(printed.surface());
    if (printed.digits() < Printed.ALL_DIGITS) {
      node.remove("coefficient_remainders");
      for (Printed each : List.of(printed, counterpart(printed))) {
        Form form = each.form();
        ObjectNode values =
            node.putObject(each.natural() ? "natural_coefficients" : "coefficients");
        double[] coefficients = form.coefficients();
        form.labels().forEach(label -> values.put(label, coefficients[values.size()]));
      }
    }
    ObjectNode notes = node.putObject("notes");
    Description.of(printed)
        .forEach((heading, note) -> notes.put(heading.toLowerCase(Locale.ROOT), note));
    return node;
  }
}
