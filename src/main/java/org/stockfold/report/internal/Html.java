package org.stockfold.report.internal;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stockfold.io.internal.AtomicFiles;

/** Writes a page as one file that holds its own styles, scripts and data. */
final class Html {
    private static final String OWN = "/org/stockfold/report/";
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

    private Html() {}

    static void write(Page page, Path file) throws IOException {
        // The template's ending, .ftlh, turns HTML escaping on.
        Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
        templates.setClassForTemplateLoading(Html.class, OWN);
        templates.setDefaultEncoding("UTF-8");
        templates.setLocale(Locale.ROOT);
        templates.setNumberFormat("computer");
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        templates.setLogTemplateExceptions(false);
        List<String> scripts = List.of(
                resource(ECHARTS),
                resource(OWN + "common.js"),
                resource(OWN + "charts.js"),
                resource(OWN + "chain.js"),
                resource(OWN + "item.js"),
                resource(OWN + "grid.js"));
        Map<String, Object> model = Map.of(
                "page",
                Packing.plain(page),
                "viewsInBlock",
                DataGrid.VIEWS_IN_BLOCK,
                "style",
                resource(OWN + "report.css"),
                "scripts",
                scripts);
        AtomicFiles.write(file, writer -> {
            try {
                templates.getTemplate("report.ftlh").process(model, writer);
            } catch (TemplateException fault) {
                throw new IllegalStateException("The report's template failed.", fault);
            }
        });
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Html.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IllegalStateException(name + " is not on the class path.");
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
