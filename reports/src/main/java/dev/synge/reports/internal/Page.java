package dev.synge.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One HTML page that needs no other file and no network. */
public final class Page {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f23; background: #fff; margin: 2em auto;
              max-width: 1160px; padding: 0 1em }
            h1, h2, p, li, pre, td.prose { overflow-wrap: anywhere }
            h1 { font-size: 1.6em; line-height: 1.25; margin-bottom: .3em }
            h2 { font-size: 1.2em; margin-top: 1.8em }
            p, ul { max-width: 60em }
            /* A shadow shows on each side where a table goes on. */
            .scroll { overflow-x: auto; margin: 1em 0; background:
                   linear-gradient(#fff, #fff) left / 14px 100% no-repeat local,
                   linear-gradient(#fff, #fff) right / 14px 100% no-repeat local,
                   linear-gradient(to right, #0004, #0000) left / 12px 100% no-repeat,
                   linear-gradient(to left, #0004, #0000) right / 12px 100% no-repeat }
            table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
            th, td { padding: .25em .7em; text-align: right; white-space: nowrap; border-bottom: 1px solid #e1e4e8 }
            th { border-bottom: 2px solid #8a9199 }
            .label, .prose { text-align: left }
            td.prose { white-space: normal; min-width: 10em }
            td strong { color: #c62828 }
            .good, .bad, .note { padding: .5em 1em; border-left: 5px solid; white-space: pre-line }
            .good { background: #e6f4ea; border-color: #1a7f37 }
            .bad { background: #fdecea; border-color: #c62828 }
            .note { background: #fff8e1; border-color: #c69500 }
            .figures { display: flex; flex-wrap: wrap; gap: 12px; align-items: flex-start }
            .figures svg { max-width: 100%; height: auto }
            .pair { display: flex; flex-wrap: wrap; gap: 0 2em; align-items: flex-start }
            .pair > div { flex: 1 1 24em; min-width: 0 }
            .pair h2:first-child { margin-top: .6em }
            details { border-top: 1px solid #e1e4e8; padding: .5em 0 }
            summary { cursor: pointer; font-weight: 600; overflow-wrap: anywhere }
            pre { background: #f6f8fa; padding: 1em; white-space: pre-wrap; font-size: 13px }
            @media (max-width: 600px) {
                table { font-size: 13px }
                th, td { padding: .25em .4em }
                ul { padding-left: 1.2em }
                .figures { margin: 0 -1em }
            }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<String> headings = new ArrayList<>();
    private OptionalInt contentsAt = OptionalInt.empty();

    /** Begins a page with its title. */
    public Page(String title) {
        this.title = title;
        element("h1", "", title);
    }

    /** Adds the heading of a section. */
    public Page heading(String text) {
        headings.add(text);
        return element("h2", " id=\"section-" + headings.size() + "\"", text);
    }

    /** Puts links to all sections here, to later ones too. */
    public Page contents() {
        contentsAt = OptionalInt.of(body.length());
        return this;
    }

    /** Adds a paragraph. */
    public Page paragraph(String text) {
        return element("p", "", text);
    }

    /** Adds a green or a red banner, in which line breaks count. */
    public Page verdict(boolean good, String text) {
        return element("p", good ? " class=\"good\"" : " class=\"bad\"", text);
    }

    /** Adds a banner for something that the reader should know. */
    public Page note(String text) {
        return element("p", " class=\"note\"", text);
    }

    /** Adds text in which spaces and line breaks count. */
    public Page verbatim(String text) {
        return element("pre", "", text);
    }

    /** Adds a list with bullets. */
    public Page list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        body.append("</ul>\n");
        return this;
    }

    /** Adds a table. */
    public Page table(Table table) {
        return table(table, Set.of());
    }

    /** Adds a table in which the cells that hold one of the given words stand out in red. */
    public Page table(Table table, Set<String> alarms) {
        body.append(table.html(alarms)).append('\n');
        return this;
    }

    /** Adds figures side by side, as far as they fit. */
    public Page figures(List<? extends Picture> figures) {
        body.append("<div class=\"figures\">");
        figures.forEach(figure -> body.append(figure.svg()));
        body.append("</div>\n");
        return this;
    }

    /** Returns the page. */
    public String html() {
        StringBuilder whole = new StringBuilder(body);
        contentsAt.ifPresent(at -> whole.insert(at, links()));
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>"
                + Markup.escape(title) + "</title><style>" + STYLE + "</style></head><body>\n" + whole
                + "</body></html>\n";
    }

    private String links() {
        return IntStream.range(0, headings.size())
                .mapToObj(k ->
                        "<li><a href=\"#section-" + (k + 1) + "\">" + Markup.escape(headings.get(k)) + "</a></li>\n")
                .collect(Collectors.joining("", "<nav><ul>\n", "</ul></nav>\n"));
    }

    private Page element(String tag, String attributes, String text) {
        body.append('<').append(tag).append(attributes).append('>').append(Markup.escape(text));
        body.append("</").append(tag).append(">\n");
        return this;
    }

    /** Adds what {@code content} adds, folded away under a line that opens it. */
    public Page folded(String summary, Consumer<Page> content) {
        body.append("<details>");
        element("summary", "", summary);
        content.accept(this);
        body.append("</details>\n");
        return this;
    }

    /** Adds a link to the report in a folder beside the page. */
    public Page link(String text, String folder) {
        body.append("<p><a href=\"./" + Markup.escape(folder) + "/report.html\">" + Markup.escape(text) + "</a></p>\n");
        return this;
    }

    /** Adds what two others add, side by side where there is room. */
    public Page beside(Consumer<Page> left, Consumer<Page> right) {
        body.append("<div class=\"pair\"><div>");
        left.accept(this);
        body.append("</div><div>");
        right.accept(this);
        body.append("</div></div>\n");
        return this;
    }
}
