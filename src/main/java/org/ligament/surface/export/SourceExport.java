package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ligament.common.Bundled;
import org.ligament.surface.Axis;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Language.Step;
import org.ligament.surface.form.Coding;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Notation;

/** Writes each surface as a function of its factors, with a second that tests its window. */
final class SourceExport {
  private static final int COMMENT_WIDTH = 68;

  private final Language language;
  private final Identifiers functions;

  SourceExport(Language language) {
    this.language = language;
    this.functions = language.identifiers();
  }

  String write(List<Printed> surfaces) {
    List<String> names =
        surfaces.stream().map(printed -> functions.claim(printed.surface().name())).toList();
    List<String> body = new ArrayList<>();
    for (int k = 0; k < surfaces.size(); k++) {
      body.addAll(k == 0 ? List.of() : List.of(""));
      body.addAll(write(surfaces.get(k), names.get(k)));
    }
    // No name stands in the first two lines, where Python would look for an encoding.
    List<String> lines =
        new ArrayList<>(
            comment("Response surfaces exported by Ligament " + Bundled.version() + "."));
    lines.add("");
    lines.addAll(language.file(body));
    return String.join("\n", lines) + "\n";
  }

  private List<String> write(Printed printed, String name) {
    Surface surface = printed.surface();
    String windowTest = functions.claim(name + "_in_window");
    Identifiers locals = functions.inner();
    List<String> arguments = surface.parameters().stream().map(locals::claim).toList();
    List<String> lines = new ArrayList<>();
    lines.addAll(
        comment(
            "Surface: "
                + surface.name()
                + ", a function of "
                + String.join(", ", surface.parameters())));
    Description.of(printed)
        .forEach((heading, note) -> lines.addAll(comment(heading + ": " + note)));
    lines.addAll(language.function(name, arguments, steps(printed.form(), arguments, locals)));
    List<String> comparisons = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      Axis axis = surface.axes().get(k);
      comparisons.add(arguments.get(k) + " >= " + language.number(axis.low()));
      comparisons.add(arguments.get(k) + " <= " + language.number(axis.high()));
    }
    lines.add("");
    lines.addAll(comment("Whether the point lies in the window where the surface holds."));
    lines.addAll(language.predicate(windowTest, arguments, comparisons));
    return lines;
  }

  private List<Step> steps(Form form, List<String> arguments, Identifiers locals) {
    List<Step> steps = new ArrayList<>();
    List<String> coded = new ArrayList<>(arguments);
    for (int k = 0; k < coded.size(); k++) {
      Coding coding = form.codings().get(k);
      if (!coding.isIdentity()) {
        coded.set(k, locals.claim("x" + (k + 1)));
        steps.add(new Step(coded.get(k), coding.write(language, arguments.get(k))));
      }
    }
    String total = locals.claim("total");
    String ratio = locals.claim("ratio");
    List<List<String>> sums = form.sums(language, coded);
    for (int i = 0; i < sums.size(); i++) {
      String sum = i == 0 ? total : ratio;
      steps.add(new Step(sum, sums.get(i).get(0)));
      sums.get(i).stream()
          .skip(1)
          .forEach(summand -> steps.add(new Step(sum, sum + Notation.signed(summand))));
      if (i > 0) {
        steps.add(new Step(total, total + " * " + ratio));
      }
    }
    if (form.exponential()) {
      steps.add(new Step(total, language.call("exp", total)));
    }
    return steps;
  }

  private List<String> comment(String text) {
    List<String> parts = Lines.wrap(Identifiers.commentText(text), COMMENT_WIDTH);
    return IntStream.range(0, parts.size())
        .mapToObj(i -> language.commentMark() + (i == 0 ? " " : "   ") + parts.get(i))
        .toList();
  }
}
