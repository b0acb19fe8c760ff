package org.ligament.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.common.Warning;
import org.ligament.reliability.Estimate;
import org.ligament.study.probability.Entry;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.stage.StageResult;
import org.ligament.table.TextFiles;

/** How pf moved between an output folder's earlier {@code result.json} and new results. */
public record PfChange(List<Move> moves) implements StageResult {
  private static final int MOST_BYTES = 1 << 28;

  /** One method's pf at one point of the sweep; NaN where there is none. */
  public record Move(Map<String, Double> at, String method, double before, double after) {}

  /** The entries of the folder's {@code result.json}, to be read before it is replaced. */
  static JsonNode earlier(Path folder) {
    Path file = folder.resolve(Results.FILE);
    return Files.exists(file)
        ? Json.read(file.toString(), TextFiles.read(file, MOST_BYTES), Results.FORMAT)
            .path("reliability")
        : Json.object();
  }

  static PfChange between(JsonNode earlier, ReliabilityResult now) {
    List<Move> moves = new ArrayList<>();
    for (SweepPoint point : now.points()) {
      for (Entry entry : point.entries()) {
        // The study is unchanged, so its entries come in the same order.
        double before = earlier.path(moves.size()).path("pf").asDouble(Double.NaN);
        double after = entry.estimate().map(Estimate::pf).orElse(Double.NaN);
        moves.add(new Move(point.at(), entry.result().method().label(), before, after));
      }
    }
    return new PfChange(moves);
  }

  @Override
  public void addTo(ObjectNode result) {
    ArrayNode list = result.putArray("pf_change");
    for (Move move : moves) {
      ObjectNode entry = list.addObject().put("method", move.method());
      entry.set("at", Json.numbers(move.at()));
      Json.putFinite(entry, "pf_before", move.before());
      Json.putFinite(entry, "pf_after", move.after());
    }
  }

  /** The header, then a row for each move. */
  public List<List<String>> table() {
    List<String> header = new ArrayList<>(moves.isEmpty() ? Set.of() : moves.get(0).at().keySet());
    header.addAll(List.of("method", "pf before", "pf after", "ratio"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Move move : moves) {
      List<String> row = new ArrayList<>();
      move.at().values().forEach(value -> row.add(Numbers.rounded(value, 6)));
      double ratio = move.after() / move.before();
      row.addAll(
          List.of(
              move.method(),
              Numbers.probability(move.before()),
              Numbers.probability(move.after()),
              Double.isFinite(ratio) ? Numbers.rounded(ratio, 3) : ""));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<String> summary() {
    return moves.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("Effect of the refit on pf"), TextColumns.align(table()).stream())
            .toList();
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }
}
