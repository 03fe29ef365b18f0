package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;

/**
 * Where the portfolio's rows went.
 *
 * @param parts the model sample, and then whatever else is known
 * @param source the node that the policies came from, or empty if that is not known
 * @param sourceRows the rows that it gave
 * @param countedClaims the model sample's claims, less those that do not count because nothing was paid on them
 */
public record Ledger(List<Totals> parts, String source, long sourceRows, boolean isSimulated, double countedClaims) {
    private static final double ROUNDING = 1e-9;

    Totals whole() {
        return parts.stream().reduce((a, b) -> a.plus(b, "Total")).orElseThrow();
    }

    /** Sets the parts against what was read, and the model sample against the results that were made of it. */
    List<Element> reconcile(ZonedUnits units, Tariff tariff) {
        List<Totals> lines = new ArrayList<>(parts);
        if (parts.size() > 1) {
            lines.add(whole());
        }
        List<Element> elements = new ArrayList<>(
                List.of(listing(lines).totals(row -> row == parts.size()).build()));
        if (!source.isEmpty()) {
            String read = source + " gave " + Phrases.count(sourceRows, "row");
            elements.add(
                    check(
                            whole().rows() == sourceRows,
                            read + ", and all are accounted for.",
                            read + ", but this table has " + Figures.amount(whole().rows())
                                    + ". The difference arose on the way, or lies in a sample that is not connected to the report."));
        }
        if (Math.abs(countedClaims - parts.get(0).claims()) > ROUNDING * countedClaims) {
            elements.add(Element.of(
                    "p",
                    "A claim counts only if something was paid on it, which leaves " + Figures.amount(countedClaims)
                            + " in the model sample. All further figures are of those."));
        }
        elements.add(compare("units", units.totals()));
        double claims = tariff.rows().stream()
                .filter(TariffRow::isBaseRate)
                .mapToDouble(row -> row.volume().claims())
                .sum();
        elements.add(compare(
                "tariff", new Totals("", Double.NaN, tariff.base().volume().exposure(), claims, Double.NaN)));
        return elements;
    }

    private Element compare(String result, Totals found) {
        Totals model = new Totals("", Double.NaN, parts.get(0).exposure(), countedClaims, Double.NaN);
        if (Double.isNaN(found.exposure() + model.exposure() + found.claims() + model.claims())) {
            return Html.note(
                    "Without both exposure and claims, the " + result + " cannot be checked against the model sample.");
        }
        return check(
                agree(found.exposure(), model.exposure()) && agree(found.claims(), model.claims()),
                "The exposure and claims in the " + result + " equal the model sample's.",
                "The totals in the " + result + " are exposure " + Figures.amount(found.exposure()) + " and claims "
                        + Figures.amount(found.claims()) + ", which differ from the model sample's by "
                        + Figures.amount(difference(found.exposure(), model.exposure())) + " and "
                        + Figures.amount(difference(found.claims(), model.claims()))
                        + ". Rows that a fit leaves out are named under Warnings.");
    }

    private static double difference(double a, double b) {
        return agree(a, b) ? 0 : a - b;
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(b);
    }

    static Element check(boolean holds, String passed, String failed) {
        return holds ? Element.of("p.passed", "✓ " + passed) : Element.of("p.warning", failed);
    }

    private static Listing listing(List<Totals> lines) {
        Function<ToDoubleFunction<Totals>, double[]> column =
                value -> lines.stream().mapToDouble(value).toArray();
        return new Listing(lines.size())
                .text("Part", row -> lines.get(row).name())
                .number("Rows", column.apply(Totals::rows), 0)
                .number("Exposure", column.apply(Totals::exposure), 1)
                .number("Claims", column.apply(Totals::claims), Figures::amount)
                .number("Amount", column.apply(Totals::amount), 0)
                .number("Frequency", column.apply(line -> line.claims() / line.exposure()), Figures::amount);
    }
}
