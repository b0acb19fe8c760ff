package org.ligament.report;

import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Bundled;

/** Fills the HTML template, which escapes every value. */
final class Page {
  private static @Nullable Template parsed;

  private Page() {}

  private static synchronized Template template() {
    if (parsed == null) {
      parsed = parse();
    }
    return parsed;
  }

  private static Template parse() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Page.class, "");
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    try {
      return configuration.getTemplate("report.ftlh");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the report's template", e);
    }
  }

  static String html(String title, List<Chapter> chapters) {
    StringWriter html = new StringWriter();
    try {
      template()
          .process(
              Map.of("title", title, "chapters", chapters, "version", Bundled.version()), html);
    } catch (TemplateException | IOException e) {
      throw new IllegalStateException("the report's template is faulty", e);
    }
    return html.toString();
  }
}
