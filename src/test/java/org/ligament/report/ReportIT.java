package org.ligament.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Json;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;
import org.ligament.testing.Shell;

class ReportIT {
  private static final String HOSTILE = "<script>document.title='run'</script><b>&amp;";

  /** Loaded beside the report, this writes what the browser made of it into its own page. */
  private static final String PROBE =
      """
      <iframe src="out/report.html" width="680" height="900" onload="
        const page = this.contentDocument;
        const images = [...page.images];
        document.body.append(JSON.stringify({
          format: 1,
          title: page.querySelector('h1').textContent,
          first: page.querySelector('section').textContent.trim().slice(0, 30),
          injected: page.querySelectorAll('script, b').length,
          images: images.length,
          broken: images.filter(image => image.naturalWidth === 0).length,
          outside: page.querySelectorAll('[src]:not([src^=data]), link, a:not([href^=\\'#\\'])').length,
          overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth
        }).replaceAll('<', '[').replaceAll('>', ']').replaceAll('&', '+'));
      "></iframe>
      """;

  @TempDir Path folder;

  @Test
  void aBrowserShowsTheAnswerFirstEveryChartAndUsersTextAsText() throws Exception {
    Needs.program("chromium");
    Cli.ok(
        "run",
        "doe/strain-equations.toml",
        "--out",
        folder.resolve("out"),
        "--set",
        "title=" + HOSTILE,
        "--set",
        "factors.a.unit=" + HOSTILE);
    Files.writeString(folder.resolve("probe.html"), PROBE);
    List<Object> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile")));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--dump-dom", folder.resolve("probe.html").toUri()));
    String dom = Shell.ok(folder, command.toArray()).out();
    JsonNode seen =
        Json.read("page", dom.substring(dom.lastIndexOf("{\"format"), dom.lastIndexOf('}') + 1), 1);

    assertThat(seen.path("title").asText())
        .isEqualTo("[script]document.title='run'[/script][b]+amp;");
    assertThat(seen.path("first").asText()).containsPattern("(?s)^1\\. Answer\\s+pf = ");
    try (Stream<Path> charts = Files.list(folder.resolve("out/charts"))) {
      assertThat(charts.filter(file -> file.toString().endsWith(".png")).count())
          .isGreaterThanOrEqualTo(8)
          .isEqualTo(seen.path("images").asInt());
    }
    for (String fault : List.of("injected", "broken", "outside", "overflow")) {
      assertThat(seen.path(fault).asInt(-1)).as(fault).isZero();
    }
  }

  @Test
  void withoutFontsTheResultsAreSavedAndTheMissingChartsExplained() throws Exception {
    Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Shell fit =
        Shell.ok(
            folder,
            "env",
            "FONTCONFIG_FILE=" + empty,
            Shell.JAVA,
            "-Duser.home=" + folder,
            "-jar",
            Shell.JAR,
            "fit",
            Path.of("doe/collapse-pressure.csv").toAbsolutePath(),
            "--response",
            "pressure_ratio",
            "--factors",
            "d_over_t,ovality",
            "--out",
            "out");
    assertThat(folder.resolve("out/result.json")).content().contains("\"r2\"");
    String report = Files.readString(folder.resolve("out/report.html"));
    assertThat(
            report.contains("data:image/png")
                || (report.contains("no fonts") && fit.err().contains("no fonts")))
        .isTrue();
    assertThat(fit.err()).doesNotContain("\tat ");
  }
}
